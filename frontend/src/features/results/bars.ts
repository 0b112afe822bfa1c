/** Bar charts of changes, with their noise. */

import type { Data } from "plotly.js";
import { POINTS, type Scale } from "@/format/amounts";
import type { Figure } from "@/ui/Chart";
import { BLUE, INK, ORANGE, plain } from "@/ui/plotting";
import { commonScale, type Estimate, isNoise, ofMeasure } from "./estimates";
import type { Part } from "./parts";

export const BAR_KEY = "Whiskers are two standard errors. A hatched bar is smaller than its noise.";

const ROW_HEIGHT = 24;
const FRAME_HEIGHT = 120;

/** One measure's change in each part. A negative `direction` draws it leftwards, and still names it as it is. */
export function bars(
  parts: Part[],
  measure: string,
  scale: Scale,
  name: string,
  colour: string | string[],
  direction = 1,
) {
  const estimates = parts.map((part): Estimate | undefined => ofMeasure(part.estimates, measure)[0]);
  const changes = estimates.map((each) => (each?.change == null ? null : each.change * scale.factor));
  return {
    type: "bar",
    orientation: "h",
    name,
    y: parts.map(({ label }) => plain(label)),
    x: changes.map((change) => change && change * direction),
    customdata: changes,
    hovertemplate: `%{customdata:,.${scale.places}f}${scale.changeUnit === POINTS ? " points" : ""}`,
    marker: {
      color: colour,
      pattern: { shape: estimates.map((each) => (each && isNoise(each) ? "/" : "")) },
    },
    error_x: {
      type: "data",
      array: estimates.map((each) =>
        each?.standardError == null ? null : 2 * each.standardError * scale.factor,
      ),
      color: INK,
      thickness: 1,
      width: 0,
    },
  } as Data;
}

/** Bars that run across, so that long labels stay level. The rows read downwards, as in their table. */
export function barFigure(
  title: string,
  xTitle: string,
  rows: number,
  traces: Data[],
  rowHeight = ROW_HEIGHT,
): Figure {
  return {
    title,
    xTitle,
    yTitle: "",
    traces,
    height: FRAME_HEIGHT + Math.max(rows, 2) * rowHeight,
    layout: {
      barmode: "relative",
      hovermode: "y unified",
      showlegend: traces.length > 1,
      xaxis: { tickformat: ",~f", nticks: 6 },
      yaxis: { type: "category", autorange: "reversed", dtick: 1, showgrid: false },
    },
  };
}

export function changeFigure(title: string, parts: Part[], measure: string): Figure {
  const scale = commonScale(parts.flatMap(({ estimates }) => ofMeasure(estimates, measure)));
  const colours = parts.map(({ estimates }) =>
    (ofMeasure(estimates, measure)[0]?.change ?? 0) < 0 ? ORANGE : BLUE,
  );
  return barFigure(title, scale.changeUnit, parts.length, [bars(parts, measure, scale, "Change", colours)]);
}
