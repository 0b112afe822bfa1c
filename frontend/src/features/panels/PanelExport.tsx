import { Button, Group, Input, NativeSelect, Stack, Text, TextInput, Title } from "@mantine/core";
import { useId, useState } from "react";
import { ApiError } from "@/api/client";
import type { Run } from "@/api/types";
import { wholeNumber } from "@/features/editor/typing";
import { describePlace } from "@/features/results/chosen";
import { digits, sentenceCase } from "@/format/values";
import { Failure } from "@/ui/Failure";
import { ExportRow } from "./ExportRow";
import { FORMATS } from "./formats";
import { type Export, useExports, useStartExport } from "./queries";

interface Props {
  run: Run;
  /** The number of a cell that has finished. */
  cell: number;
  /** It matters only in a run with `balance`. */
  funding?: Export["funding"];
}

function OfOneCell({ run, cell, funding }: Required<Props>) {
  const [format, setFormat] = useState<Export["format"]>("parquet");
  const [typed, setTyped] = useState<string>();
  const [exports, start, errorId] = [useExports(), useStartExport(run.id), useId()];
  const { settings } = run.cases.find(({ name }) => name === run.cells[cell]?.case) ?? run.provenance;
  const most = Math.min(settings.households ?? Number.POSITIVE_INFINITY, FORMATS[format].most);
  const households = typed ?? digits(most, true);
  const faults = start.error instanceof ApiError ? start.error.faults : [];
  const refusal = faults.find(({ field }) => field === "households")?.detail;
  const ofRun = exports.data?.filter((each) => each.run_id === run.id) ?? [];
  const own = ofRun.filter((each) => each.cell === cell && each.funding === funding);
  const others = ofRun.filter((each) => !own.includes(each));
  const place = (made: Export) => {
    const found = run.cells[made.cell];
    return [found && describePlace(run, found), made.funding && sentenceCase(made.funding)]
      .filter(Boolean)
      .join(" · ");
  };
  return (
    <Stack gap="xs">
      <Text c="dimmed">
        A row for each household and age, under the baseline and the {funding} reform, with the weights that
        give the tables’ totals. Fewer households give rougher totals for the same population.
      </Text>
      <Group gap="xs" align="flex-end">
        <NativeSelect
          label="Format"
          data={Object.entries(FORMATS).map(([value, { label }]) => ({ value, label }))}
          value={format}
          onChange={(event) => {
            setFormat(event.currentTarget.value as Export["format"]);
            start.reset();
          }}
        />
        <TextInput
          label={`Households, up to ${digits(most, true)}`}
          inputMode="numeric"
          value={households}
          error={refusal !== undefined}
          aria-errormessage={refusal && errorId}
          onChange={(event) => {
            setTyped(event.currentTarget.value);
            start.reset();
          }}
        />
        <Button
          variant="default"
          loading={start.isPending}
          onClick={() =>
            start.mutate({ cell, format, funding: funding ?? undefined, households: wholeNumber(households) })
          }
        >
          Export the panel
        </Button>
      </Group>
      {refusal && <Input.Error id={errorId}>{refusal}</Input.Error>}
      {start.error && !refusal && <Failure title="The export did not start" error={start.error} />}
      {exports.error && <Failure title="Could not read the exports" error={exports.error} />}
      {own.map((made) => (
        <ExportRow key={made.id} made={made} />
      ))}
      {others.length > 0 && (
        <Title order={3} mt="xs">
          Your other exports of this run
        </Title>
      )}
      {others.map((made) => (
        <ExportRow key={made.id} made={made} place={place(made)} />
      ))}
    </Stack>
  );
}

/** Exports a cell's simulated households. It has no heading or frame of its own. */
export function PanelExport({ run, cell, funding }: Props) {
  const own = run.balance ? (funding ?? "funded") : null;
  return <OfOneCell key={`${run.id} ${cell} ${own}`} run={run} cell={cell} funding={own} />;
}
