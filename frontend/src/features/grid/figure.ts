/** One slice of the grid as a chart: a map of two dimensions, or a line along one. */

import type { Data } from "plotly.js";
import type { Estimate } from "@/features/results/estimates";
import type { Dimension } from "@/features/results/layout";
import { showChange } from "@/format/amounts";
import type { Figure } from "@/ui/Chart";
import { INK, NAVY, plain } from "@/ui/plotting";
import { placeOf } from "./arrangement";
import { shade } from "./shading";
import type { Shown } from "./shown";

/** The values of `solved` at which the budget is as it was, within one slice. */
export interface Crossings {
  solved: Dimension;
  estimates: Estimate[];
  /** Those of the other axis on show, which carry the line on to the edges. */
  others: Estimate[];
}

type Drawn = Pick<Shown, "caption" | "scale" | "extent" | "content">;

export const LINE_NAME = "Budget breaks even";

/** Darker than any shade near zero, so that a cell without a figure cannot pass for one. */
const NO_FIGURE = "#c3c9d0";
const FAILED = { symbol: "x-thin", size: 9, line: { color: "#9a1d13", width: 2 } };
const MOST_TICKS = 10;

/** Amounts stand at their true distances, so that a line between two of them is in the right place. */
function positions({ values }: Dimension) {
  return values
    .map((value, place) => ({ ...value, place, at: value.amount ?? place }))
    .toSorted((one, other) => one.at - other.at);
}

function ticks(dimension: Dimension) {
  const all = positions(dimension);
  const every = all[0]?.amount === undefined ? 1 : Math.ceil(all.length / MOST_TICKS);
  const named = all.filter((_, at) => at % every === 0);
  return {
    tickvals: named.map(({ at }) => at),
    ticktext: named.map(({ heading }) => plain(heading)),
    zeroline: false,
  };
}

/** The far side of the outer cells, which Plotly would pad once it draws markers. */
function edges(dimension: Dimension): number[] {
  const all = positions(dimension).map(({ at }) => at);
  const beyond = (end = 0, next = end + 1) => end - (next - end) / 2;
  return all.length > 1
    ? [beyond(all[0], all[1]), beyond(all.at(-1), all.at(-2))]
    : [-0.5, 0.5].map((half) => half + (all[0] ?? 0));
}

function change({ content, scale }: Drawn, cell: number): number | null {
  const own = content(cell);
  return typeof own === "string" || own.change === null ? null : own.change * scale.factor;
}

export function cellWords({ content, scale }: Drawn, cell: number): string {
  const own = content(cell);
  return typeof own === "string" ? own : showChange(own.change, scale);
}

export function crossingsAt(estimates: Estimate[], along: Dimension, place: number): Estimate[] {
  return estimates.filter(({ cell }) => placeOf(along, cell) === place);
}

/** A gap is left where there is no value. Where there are several, the points are not joined. */
function breakEvenLine(crossings: Crossings, down: Dimension, across: Dimension): Data {
  const along = crossings.solved === down ? across : down;
  const own = positions(along).flatMap(({ at, place }) => {
    const found = crossingsAt(crossings.estimates, along, place).map(({ reform }) => reform);
    return (found.length > 0 ? found : [null]).map((value) => ({ at, value }));
  });
  const others = positions(crossings.solved).map(({ at, place }) =>
    crossingsAt(crossings.others, crossings.solved, place).map(({ reform }) => ({
      at: reform ?? 0,
      value: at,
    })),
  );
  const isJoined =
    own.length === along.values.length &&
    others.every((found) => found.length <= 1) &&
    along.values[0]?.amount !== undefined;
  const points = [...own, ...others.flat()].toSorted((one, other) => one.at - other.at);
  const [places, values] = [points.map(({ at }) => at), points.map(({ value }) => value)];
  return {
    type: "scatter",
    mode: isJoined ? "lines+markers" : "markers",
    name: LINE_NAME,
    ...(along === across ? { x: places, y: values } : { x: values, y: places }),
    line: { color: INK, width: 2 },
    marker: { size: 5 },
    hoverinfo: "skip",
  };
}

export function mapFigure(
  drawn: Drawn,
  title: string,
  [down, across]: [Dimension, Dimension],
  offset: number,
  crossings?: Crossings,
): Figure {
  const [rows, columns] = [positions(down), positions(across)];
  const cells = rows.map((row) =>
    columns.map((column) => ({ row, column, cell: offset + row.offset + column.offset })),
  );
  const failed = cells.flat().filter(({ cell }) => drawn.content(cell) === "Failed");
  const hasGaps = cells.flat().some(({ cell }) => change(drawn, cell) === null);
  const reach = drawn.extent * drawn.scale.factor || 1;
  const map = {
    type: "heatmap",
    name: "Change",
    x: columns.map(({ at }) => at),
    y: rows.map(({ at }) => at),
    z: cells.map((row) => row.map(({ cell }) => change(drawn, cell))),
    text: cells.map((line) =>
      line.map(({ row, column, cell }) =>
        [row.words, column.words, cellWords(drawn, cell)].map(plain).join("<br>"),
      ),
    ),
    hovertemplate: "%{text}<extra></extra>",
    zmin: -reach,
    zmax: reach,
    colorscale: [-1, 0, 1].map((end) => [(end + 1) / 2, shade(end, 1)]),
    colorbar: {
      title: { text: plain(drawn.scale.changeUnit), side: "right" },
      thickness: 10,
      outlinewidth: 0,
      tickformat: ",~f",
    },
  };
  const marks = (name: string, points: { x: unknown[]; y: unknown[] }, marker: object) =>
    ({ type: "scatter", mode: "markers", name, ...points, marker, hoverinfo: "skip" }) as Data;
  const failures = { x: failed.map(({ column }) => column.at), y: failed.map(({ row }) => row.at) };
  return {
    title,
    xTitle: across.title,
    yTitle: down.title,
    traces: [
      map as unknown as Data,
      ...(crossings ? [breakEvenLine(crossings, down, across)] : []),
      ...(hasGaps
        ? [marks("No figure", { x: [null], y: [null] }, { symbol: "square", size: 12, color: NO_FIGURE })]
        : []),
      ...(failed.length > 0 ? [marks("Failed", failures, FAILED)] : []),
    ],
    height: 400,
    layout: {
      hovermode: "closest",
      plot_bgcolor: NO_FIGURE,
      xaxis: { ...ticks(across), showgrid: false, range: edges(across) },
      // The rows read downwards, as in the table.
      yaxis: { ...ticks(down), showgrid: false, range: edges(down).toReversed() },
    },
  };
}

/** A cell without a figure leaves a gap. */
export function lineFigure(drawn: Drawn, title: string, along: Dimension, crossings?: Crossings): Figure {
  const points = positions(along);
  const error = (cell: number) => {
    const own = drawn.content(cell);
    return typeof own === "string" ? 0 : 2 * (own.standardError ?? 0) * drawn.scale.factor;
  };
  const line: Data = {
    type: "scatter",
    mode: points[0]?.amount === undefined ? "markers" : "lines+markers",
    name: "Change, with two standard errors",
    x: points.map(({ at }) => at),
    y: points.map(({ offset }) => change(drawn, offset)),
    error_y: { type: "data", array: points.map(({ offset }) => error(offset)), thickness: 1, width: 3 },
    line: { color: NAVY },
    text: points.map(({ words, offset }) => `${plain(words)}<br>${cellWords(drawn, offset)}`),
    hovertemplate: "%{text}<extra></extra>",
  };
  const upright = (name: string, places: number[], colour: string) =>
    places.map((at, first) => ({
      type: "line" as const,
      name,
      showlegend: first === 0,
      x0: at,
      x1: at,
      yref: "paper" as const,
      y0: 0,
      y1: 1,
      line: { color: colour, width: 1.5, dash: name === LINE_NAME ? ("dash" as const) : ("dot" as const) },
    }));
  const failed = points.filter(({ offset }) => drawn.content(offset) === "Failed").map(({ at }) => at);
  return {
    title,
    xTitle: along.title,
    yTitle: drawn.scale.changeUnit,
    traces: [line],
    height: 280,
    layout: {
      hovermode: "closest",
      xaxis: { ...ticks(along), range: edges(along) },
      shapes: [
        ...upright(LINE_NAME, crossings?.estimates.flatMap(({ reform }) => reform ?? []) ?? [], INK),
        ...upright("Failed", failed, FAILED.line.color),
      ],
    },
  };
}
