import { Alert, Anchor, CloseButton, Group, Input, NativeSelect, Text } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Cell, Run } from "@/api/types";
import { FieldPicker } from "@/features/editor/FieldPicker";
import type { Fields } from "@/features/editor/fields";
import { ScalarInput } from "@/features/editor/ScalarInput";
import { toText } from "@/features/editor/typing";
import { useRuns } from "@/features/runlist/queries";
import { showWithUnit } from "@/format/values";
import { Section } from "@/ui/Section";
import type { Asking } from "./Calculator";
import type { ErrorAt } from "./types";

const RECENT_RUNS = 50;

interface ChangesProps extends Asking {
  fields: Fields;
  /** The parameters that can move a family's amounts. */
  offered: string[];
  errorAt: ErrorAt;
}

function Changes({ fields, offered, errorAt, question: { changes = {} }, ask }: ChangesProps) {
  const set = (path: string, text: string) => ask({ changes: { ...changes, [path]: text } });

  function row(path: string) {
    const { [path]: text = "", ...others } = changes;
    const [field, id, error] = [fields.get(path), `change-${path}`, errorAt(path)];
    const label = field?.label ?? path;
    return (
      <div key={path}>
        <Group justify="space-between" wrap="nowrap" gap="xs">
          <Text fw={500}>{label}</Text>
          <CloseButton aria-label={`Remove ${label}`} onClick={() => ask({ changes: others })} />
        </Group>
        {field && (
          <>
            <ScalarInput
              id={id}
              field={field}
              text={text}
              placeholder={toText(field.parameter, field.baseline)}
              onChange={(next) => set(path, next)}
              invalid={error !== undefined}
            />
            <Text size="xs" c="dimmed">
              Baseline: {showWithUnit(field.baseline, field.parameter.unit)}
            </Text>
          </>
        )}
        {error && <Input.Error id={`${id}-error`}>{error}</Input.Error>}
      </div>
    );
  }

  return (
    <>
      {Object.keys(changes).map(row)}
      <FieldPicker
        key={Object.keys(changes).length}
        action="Add a change"
        fields={[...fields.values()].filter(
          ({ path, parameter }) => offered.includes(parameter.name) && !(path in changes),
        )}
        onPick={({ path, parameter, baseline }) => set(path, toText(parameter, baseline))}
      />
    </>
  );
}

function cellLabel(run: Run, { coordinates, case: named }: Cell): string {
  const point = run.axes.map(
    ({ parameter, label, unit }) => `${label} ${showWithUnit(coordinates[parameter] ?? "", unit)}`,
  );
  return [...point, ...(named ? [named] : [])].join("; ");
}

function OfRun({ run, question, ask }: Asking & { run: Run }) {
  return (
    <>
      {run.cells.length > 1 && (
        <NativeSelect
          label="Cell"
          data={run.cells.map((cell) => ({ value: String(cell.cell), label: cellLabel(run, cell) }))}
          value={String(question.cell ?? 0)}
          onChange={(event) => ask({ cell: Number(event.currentTarget.value) })}
        />
      )}
      {run.balance && (
        <Alert color="yellow">
          These amounts are unfunded: they leave out the change in “{run.balance.label}” that pays for the
          reform.
        </Alert>
      )}
      <Anchor
        size="sm"
        renderRoot={(props) => (
          <Link to="/runs/$runId" params={{ runId: run.id }} search={{ cell: question.cell }} {...props} />
        )}
      >
        See this run's changes and results
      </Anchor>
    </>
  );
}

export function ReformSection({ baseline, run, ...props }: ChangesProps & { baseline: string; run?: Run }) {
  const recent = useRuns({ limit: RECENT_RUNS, baseline }).data?.items ?? [];
  const others = recent.filter((each) => each.baseline === baseline && each.id !== run?.id);
  const runs = [...(run ? [run] : []), ...others].map(({ id, name }) => ({
    value: id,
    label: `${name} (run ${id.slice(0, 8)})`,
  }));
  return (
    <Section title="Reform">
      {runs.length > 0 && (
        <NativeSelect
          label="Taken from"
          data={[{ value: "", label: "Changes made here" }, ...runs]}
          value={run?.id ?? ""}
          onChange={({ currentTarget: { value } }) =>
            props.ask({ baseline, run: value || undefined, cell: undefined })
          }
        />
      )}
      {run ? <OfRun run={run} question={props.question} ask={props.ask} /> : <Changes {...props} />}
    </Section>
  );
}
