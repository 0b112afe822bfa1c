import { Text } from "@mantine/core";
import type { Cell } from "@/api/types";
import { Change } from "@/features/results/Change";
import { whyMissing } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { ofCell } from "@/features/results/estimates";
import { headlineTerms } from "@/features/results/measures";
import { Table } from "@/features/results/Table";
import { offered, useView } from "@/features/results/view";
import { showChange, showError, withUnit } from "@/format/amounts";
import { Chart } from "@/ui/Chart";
import { Choice } from "@/ui/Choice";
import { type Cases, compare, describeCoverage, describeNoise } from "./comparison";
import { swings, tornadoFigure } from "./tornado";

const BARS = {
  label: "Bars",
  description:
    "Each runs from the effect in the first case to the effect in another. An assumption's bars are marked with the values tried, and its usual value is in brackets. The range is not a confidence interval.",
};

/** One headline effect over many cases, as a tornado chart. */
export function Sensitivity(cases: Cases) {
  const { run, funding, first, later, headline } = cases;
  const [view, show] = useView();
  const terms = headlineTerms(run, headline, funding);
  const measure = offered(view.measure, terms);
  const label = terms[measure]?.label ?? measure;
  const { scale, differenceScale, effect, difference } = compare(cases, measure);
  const central = effect(first)?.change ?? null;
  const shifts = later.flatMap((cell, at) => {
    const [found, change] = [run.cases[at + 1], difference(cell)?.change];
    return found && typeof change === "number" ? [{ case: found, difference: change }] : [];
  });
  const why = (cell: Cell) => whyMissing({ cell, funding }, ofCell(headline, cell.cell).length > 0);
  const missing = [first, ...later].filter((cell) => !effect(cell));
  const reasons = [...new Set(missing.map(why))].map(
    (word) =>
      `${word}: ${missing
        .filter((cell) => why(cell) === word)
        .map((cell) => cell.case)
        .join("; ")}.`,
  );
  const ends = [0, ...shifts.map((shift) => shift.difference)].map((shift) => (central ?? 0) + shift);
  const words = (value: number) => withUnit(showChange(value, scale), scale.changeUnit);
  const hasChart = central !== null && shifts.length > 0;
  const table = (
    <Table
      title={`Effect on ${label}`}
      heading="Case"
      columns={[
        { label: "Effect", unit: scale.changeUnit },
        { label: "Standard error" },
        { label: "Difference", unit: differenceScale.changeUnit },
      ]}
      lines={[first, ...later].map((cell) => ({
        label: cell.case ?? "",
        cells: effect(cell)
          ? [
              <Change key="effect" estimate={effect(cell)} scale={scale} />,
              showError(effect(cell)?.standardError ?? null, scale),
              cell !== first && (
                <Change key="difference" estimate={difference(cell)} scale={differenceScale} />
              ),
            ]
          : [why(cell), "", ""],
      }))}
    />
  );
  return (
    <>
      <Choice label="Effect on" terms={terms} value={measure} onChange={(name) => show({ measure: name })} />
      {hasChart && (
        <>
          <Text size="lg" lh={1.4}>
            {label} changes by <b>{words(central)}</b> in the case “{first.case}”. Over{" "}
            {describeCoverage(later.length + 1, missing)} the change runs{" "}
            <b>
              from {showChange(Math.min(...ends), scale)} to {words(Math.max(...ends))}
            </b>
            . {describeNoise([first, ...later], effect)}
          </Text>
          <Chart
            name="cases"
            table={table}
            figure={tornadoFigure(`Effect on ${label}`, central, swings(run.cases[0], shifts), scale)}
          />
          <Definitions terms={[BARS]} />
        </>
      )}
      {missing.length > 0 && (
        <Text>
          <b>Not in the chart.</b> {reasons.join(" ")}
        </Text>
      )}
      {!hasChart && table}
    </>
  );
}
