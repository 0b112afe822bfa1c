import { Text } from "@mantine/core";
import { solvableAxes } from "@/features/breakeven/lines";
import { commonScale, type Estimate, ofMeasure } from "@/features/results/estimates";
import type { Dimension } from "@/features/results/layout";
import { useRunTable } from "@/features/results/queries";
import { showLevel } from "@/format/amounts";
import { Chart } from "@/ui/Chart";
import { FigureTable } from "@/ui/charting/FigureTable";
import { Loaded } from "@/ui/Loaded";
import { offsetOf } from "./arrangement";
import { type Crossings, cellWords, crossingsAt, LINE_NAME, lineFigure, mapFigure } from "./figure";
import type { Shown } from "./shown";

interface Props {
  shown: Shown;
  /** The rows, the columns, and then those that are sliced through the chosen cell. */
  arranged: [Dimension, ...Dimension[]];
  chosen: number;
  sliceTitle: string | undefined;
  /** Every funded cell breaks even, so there is no line to draw. */
  isFunded: boolean;
}

const offsetIn = (further: Dimension[], cell: number) =>
  further.reduce((sum, each) => sum + offsetOf(each, cell), 0);

/** Along whichever of the two axes on show the line is crossed more often. */
function findCrossings(arranged: Dimension[], chosen: number, estimates: Estimate[]): Crossings | undefined {
  const further = arranged.slice(2);
  const inSlice = estimates.filter(({ cell }) => offsetIn(further, cell) === offsetIn(further, chosen));
  const [most, other] = arranged
    .slice(0, 2)
    .map((solved) => ({ solved, estimates: ofMeasure(inSlice, solved.name) }))
    .toSorted((one, next) => next.estimates.length - one.estimates.length);
  return most?.estimates.length ? { ...most, others: other?.estimates ?? [] } : undefined;
}

function tabulate(shown: Shown, [down, across]: Props["arranged"], offset: number, crossings?: Crossings) {
  const columns = across?.values.map((each) => ({ ...each, heading: each.words })) ?? [
    { heading: "Change", offset: 0 },
  ];
  const table = {
    heading: down.title,
    columns: columns.map(({ heading }) => heading),
    lines: down.values.map((row) => ({
      label: row.heading,
      cells: columns.map((column) => cellWords(shown, offset + row.offset + column.offset)),
    })),
  };
  if (!crossings) return table;
  const scale = commonScale(crossings.estimates);
  const values = (found: Estimate[]) =>
    found.map(({ reform }) => showLevel(reform, scale)).join("; ") || "None found";
  const label = `${LINE_NAME} at ${crossings.solved.title}${scale.unit === "%" ? ", %" : ""}`;
  if (crossings.solved === across) {
    table.columns.push(label);
    for (const [place, line] of table.lines.entries())
      line.cells.push(values(crossingsAt(crossings.estimates, down, place)));
  } else {
    const found = columns.map((_, place) =>
      across ? crossingsAt(crossings.estimates, across, place) : crossings.estimates,
    );
    table.lines.push({ label, cells: found.map(values) });
  }
  return table;
}

/** The slice on show, with the line along which the budget is as it was. */
export function GridChart({ shown, arranged, chosen, sliceTitle, isFunded }: Props) {
  const { run } = shown;
  const [down, across, ...further] = arranged;
  const hasLine =
    !isFunded &&
    solvableAxes(run.axes).some(({ parameter }) => [down.name, across?.name].includes(parameter));
  const query = useRunTable(run, "break_even", undefined, hasLine);
  const crossings = hasLine ? findCrossings(arranged, chosen, query.data ?? []) : undefined;
  const offset = offsetIn(further, chosen);
  const label = run.labels.measures.headline?.[shown.measure]?.label ?? shown.measure;
  const title = [`${label} over the grid`, sliceTitle].filter(Boolean).join(" · ");
  return (
    <div>
      <Chart
        name="grid"
        units={shown.scale.changeUnit && `change in ${shown.scale.changeUnit}`}
        figure={
          across
            ? mapFigure(shown, title, [down, across], offset, crossings)
            : lineFigure(shown, title, down, crossings)
        }
        table={<FigureTable {...tabulate(shown, arranged, offset, crossings)} />}
      />
      {hasLine && (
        <Loaded query={query} what="the break-even line">
          {() =>
            !crossings && (
              <Text size="xs" c="dimmed">
                No break-even line: it is drawn between two finished cells, along an amount, of which one
                saves and one costs.
              </Text>
            )
          }
        </Loaded>
      )}
    </div>
  );
}
