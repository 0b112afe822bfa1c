import { Alert, Anchor, Button, Group, Stack, Text, Title } from "@mantine/core";
import { count, showValue, showWithUnit } from "@/format/values";
import { Failure } from "@/ui/Failure";
import { Section } from "@/ui/Section";
import { cellCount, describeAxis } from "./axes";
import { describeBounds } from "./balance";
import { CasesSummary } from "./CasesSummary";
import { edits, type SectionName, withText } from "./draft";
import { inputId, type PlacedFault } from "./faults";
import type { Form } from "./form";
import { TimedSummary } from "./TimedSummary";

interface Props {
  form: Form;
  reveal: (place: Pick<PlacedFault, "input" | "field">) => void;
}

/** Lists every fault, so that none is lost in a group that is not on show. */
function Faults({ form, reveal }: Props) {
  if (form.faults.length === 0) return null;
  return (
    <Alert
      color="red"
      p="sm"
      title="Nothing was run"
      styles={{ title: { color: "var(--mantine-color-error)" } }}
    >
      <Stack gap="xs">
        {form.faults.map((fault) => (
          <div key={`${fault.label} ${fault.message}`}>
            {fault.input ? (
              <Anchor component="button" size="sm" ta="left" underline="always" onClick={() => reveal(fault)}>
                {fault.label}
              </Anchor>
            ) : (
              <Text fw={600}>{fault.label}</Text>
            )}
            <Text>{fault.message}</Text>
          </div>
        ))}
      </Stack>
    </Alert>
  );
}

function Edits({ form, reveal, section, title }: Props & { section: SectionName; title: string }) {
  const listed = edits(form.draft, form.fields, section);
  if (listed.length === 0) return null;
  return (
    <Stack gap={6}>
      <Title order={3}>{title}</Title>
      {listed.map(({ field, text, from, to }) => {
        const input = inputId.value(field.path);
        const { unit } = field.parameter;
        return (
          <Group key={field.path} gap={4} wrap="nowrap" align="flex-start" justify="space-between">
            <div style={{ minWidth: 0 }}>
              <Anchor component="button" size="sm" ta="left" onClick={() => reveal({ input, field })}>
                {field.label}
              </Anchor>
              <Text>
                From {showValue(from, unit)} to{" "}
                <b>{to === undefined ? `“${text}”` : showWithUnit(to, unit)}</b>
              </Text>
            </div>
            <Button
              variant="subtle"
              size="compact-xs"
              flex="none"
              aria-label={`Undo ${field.label}`}
              onClick={() => form.change(input, withText(form.draft, section, field.path, undefined))}
            >
              Undo
            </Button>
          </Group>
        );
      })}
    </Stack>
  );
}

function Axes({ form: { draft, fields } }: Pick<Props, "form">) {
  if (draft.axes.length === 0) return null;
  return (
    <Stack gap={6}>
      <Title order={3}>Axes</Title>
      {draft.axes.map((axis) => {
        const field = fields.get(axis.path);
        return (
          field && (
            <div key={axis.path}>
              <Text>{field.label}</Text>
              <Text c="dimmed">{describeAxis(axis, field)}</Text>
            </div>
          )
        );
      })}
    </Stack>
  );
}

function Balance({ form: { draft, fields } }: Pick<Props, "form">) {
  const field = draft.balance && fields.get(draft.balance.path);
  if (!draft.balance || !field) return null;
  return (
    <Stack gap={6}>
      <Title order={3}>Paid for with</Title>
      <div>
        <Text>{field.label}</Text>
        <Text c="dimmed">{describeBounds(draft.balance, field)}</Text>
      </div>
    </Stack>
  );
}

export function Summary(props: Props) {
  const { form } = props;
  const { draft, fields } = form;
  const points = cellCount(draft.axes, fields);
  const cells = points && points * Math.max(draft.cases.length, 1);
  const hasReform =
    edits(draft, fields, "changes").length > 0 ||
    draft.timed.length > 0 ||
    draft.cases.some(({ changes }) => Object.keys(changes).length > 0) ||
    draft.axes.some(({ path }) => fields.get(path)?.parameter.role === "policy");
  return (
    <Section title="Summary">
      {!hasReform && <Text c="dimmed">No policy is changed yet, so every effect would be zero.</Text>}
      <Edits {...props} section="changes" title="Reform" />
      <TimedSummary form={form} />
      <Edits {...props} section="assumptions" title="Assumptions" />
      <Axes form={form} />
      <Balance form={form} />
      <CasesSummary form={form} />
      <Faults {...props} />
      {form.failure && <Failure title="The run did not start" error={form.failure} />}
      <Button loading={form.starting} onClick={form.run}>
        {cells === undefined ? "Run" : `Run ${count(cells, "cell")}`}
      </Button>
    </Section>
  );
}
