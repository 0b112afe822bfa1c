import { Text } from "@mantine/core";
import type { Run } from "@/api/types";
import { BAR_KEY, barFigure, bars } from "@/features/results/bars";
import { Change } from "@/features/results/Change";
import { COMPARISON_COLUMNS, comparisonCells } from "@/features/results/ComparisonTable";
import type { Chosen } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { commonScale, type Estimate, ofMeasure, sum } from "@/features/results/estimates";
import { BALANCE } from "@/features/results/measures";
import { only, type Part, partsBy } from "@/features/results/parts";
import { Table } from "@/features/results/Table";
import { TableSection } from "@/features/results/TableSection";
import { useErrors } from "@/features/results/view";
import { Chart } from "@/ui/Chart";
import { BLUE, PALE_BLUE } from "@/ui/plotting";

const SPLIT = ["mechanical", "behavioural"];
const SUMS = "The last line's two parts are sums. Their noise is taken as the most that it can be.";

function ByProgramme({ run, estimates, total }: { run: Run; estimates: Estimate[]; total?: Estimate }) {
  const [withErrors] = useErrors();
  const { programmes, measures } = run.labels;
  const split = Object.entries(
    only(
      measures.budget,
      SPLIT.filter((name) => ofMeasure(estimates, name).length > 0),
    ),
  );
  const scale = commonScale(estimates);
  const parts = partsBy(estimates, "programme", programmes);
  const line = ({ label, estimates: own }: Part) => ({
    label,
    cells: [
      ...comparisonCells(ofMeasure(own, "total")[0], scale),
      ...split.map(([name]) => (
        <Change key={name} estimate={ofMeasure(own, name)[0]} scale={scale} withError={withErrors} />
      )),
    ],
  });
  const sums = [
    ...(total ? [{ ...total, measure: "total" }] : []),
    ...SPLIT.flatMap((name) => sum(ofMeasure(estimates, name)) ?? []),
  ];
  const moved = parts.filter((part) => part.estimates.some(({ change }) => change));
  const figure = barFigure(
    "Effect on the budget: savings to the right, costs to the left",
    scale.changeUnit,
    moved.length,
    split.map(([name, { label }], at) => bars(moved, name, scale, label, at ? PALE_BLUE : BLUE)),
    30,
  );
  return (
    <>
      <Table
        units={`${scale.unit}. A positive change saves money.`}
        heading={`Programme, ${scale.unit}`}
        groups={
          split.length > 0
            ? [
                { label: "", span: COMPARISON_COLUMNS.length },
                { label: "Of the change", span: split.length },
              ]
            : undefined
        }
        columns={[...COMPARISON_COLUMNS, ...split.map(([, { label }]) => ({ label }))]}
        lines={parts.map(line)}
        total={line({ label: measures.headline?.[BALANCE]?.label ?? "Total", estimates: sums })}
      />
      {split.length > 0 && (
        <Definitions terms={[...split.map(([, term]) => term), { label: "Totals", description: SUMS }]} />
      )}
      {split.length > 0 && moved.length > 0 && (
        <>
          <Chart figure={{ ...figure, layout: { ...figure.layout, barmode: "group" } }} />
          <Text size="xs" c="dimmed">
            {BAR_KEY}
          </Text>
        </>
      )}
    </>
  );
}

export function Budget({ chosen, total }: { chosen: Chosen; total: Estimate | undefined }) {
  const { tables, measures } = chosen.run.labels;
  const { description } = tables?.budget ?? measures.budget?.total ?? {};
  return (
    <TableSection chosen={chosen} table="budget" title="Budget by programme" description={description}>
      {(estimates) => <ByProgramme run={chosen.run} estimates={estimates} total={total} />}
    </TableSection>
  );
}
