import { Text } from "@mantine/core";
import type { Cell, Run, Status } from "@/api/types";
import { showWithUnit } from "@/format/values";
import { Failure } from "@/ui/Failure";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { ComparisonTable, type Line } from "./ComparisonTable";
import { CsvLink } from "./CsvLink";
import { Diagnostics } from "./Diagnostics";
import { Elasticities } from "./Elasticities";
import { commonScale, type Estimate } from "./estimates";
import { BALANCE, isElasticity } from "./measures";
import { Profiles } from "./Profiles";
import { useCellTable } from "./queries";

const NO_FIGURES: Partial<Record<Status, string>> = {
  queued: "This cell is waiting its turn. Its figures will appear here.",
  running: "This cell is being solved. Its figures will appear here.",
  cancelled: "This cell was cancelled, so it has no figures.",
};

interface Props {
  run: Run;
  cell: Cell;
  /** The headline rows of every finished cell, so that a figure is rounded as it is in the grid. */
  headline: Estimate[];
}

function headlineLines({ run, cell, headline }: Props): Line[] {
  return Object.entries(run.labels.measures.headline ?? {}).flatMap(([name, { label }]) => {
    const overGrid = headline.filter(({ measure }) => measure === name);
    const estimate = overGrid.find((each) => each.cell === cell.cell);
    const scale = commonScale(overGrid);
    return estimate && !isElasticity(run.labels.measures, name)
      ? [{ label, unit: scale.unit, estimate, scale }]
      : [];
  });
}

function Budget({ run, cell, headline }: Props) {
  const budget = useCellTable(run.id, "budget", cell.cell);
  const total = headline.find((each) => each.cell === cell.cell && each.measure === BALANCE);
  const { programmes, measures } = run.labels;
  return (
    <Section
      title="Budget by programme"
      description={measures.budget?.total?.description}
      action={<CsvLink run={run} table="budget" />}
    >
      <Loaded query={budget} what="the budget">
        {(all) => {
          const estimates = all.filter(({ measure }) => measure === "total");
          const scale = commonScale(estimates);
          const lines = estimates.map((estimate) => {
            const name = String(estimate.keys.programme);
            return { label: programmes[name]?.label ?? name, estimate, scale };
          });
          return (
            <ComparisonTable
              heading={`Programme, ${scale.unit}`}
              lines={lines}
              total={
                total && { label: measures.headline?.[BALANCE]?.label ?? "Total", estimate: total, scale }
              }
            />
          );
        }}
      </Loaded>
    </Section>
  );
}

/** Everything about one cell of the grid, or why it has nothing to show. */
export function CellDetail(props: Props) {
  const { run, cell, headline } = props;
  const place = run.axes
    .map(({ parameter, label, unit }) => `${label}, ${showWithUnit(cell.coordinates[parameter] ?? "", unit)}`)
    .join(" · ");
  const hasElasticities = headline.some(
    (each) => each.cell === cell.cell && isElasticity(run.labels.measures, each.measure),
  );
  return (
    <>
      {hasElasticities && <Elasticities run={run} cell={cell.cell} place={place} />}
      <Section title="Headline figures" description={place}>
        {cell.status === "succeeded" && (
          <>
            <ComparisonTable heading="Measure" lines={headlineLines(props)} />
            <Text size="xs" c="dimmed">
              The budget balance counts only the taxes and benefits that are covered. It is not the
              government's surplus.
            </Text>
          </>
        )}
        {cell.status === "failed" && (
          <Failure title="This cell failed, so it has no figures" error={cell.error} />
        )}
        {NO_FIGURES[cell.status] && <Text>{NO_FIGURES[cell.status]}</Text>}
      </Section>
      {cell.status === "succeeded" && (
        <>
          <Budget {...props} />
          <Profiles run={run} cell={cell.cell} />
          <Diagnostics cell={cell} />
        </>
      )}
    </>
  );
}
