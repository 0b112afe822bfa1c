import type { Data } from "plotly.js";
import type { Axis } from "@/api/types";
import { axisTitle } from "@/features/results/layout";
import type { Scale } from "@/format/amounts";
import { RATE } from "@/format/values";
import type { Figure } from "@/ui/Chart";
import { GREY, INK, NAVY, ORANGE, PALE_BLUE, plain } from "@/ui/plotting";
import type { BreakEvenLines } from "./lines";

/** A gap is left where there is no value. Where there are several, the points are not joined. */
export function breakEvenFigure(
  solved: Axis,
  { along, alongAxis, lines }: BreakEvenLines,
  scale: Scale,
): Figure {
  const numbers = alongAxis?.values.every((value) => typeof value === "number")
    ? alongAxis.values
    : undefined;
  const headings = lines[0]?.points.map(({ heading }) => plain(heading)) ?? [];
  const places = headings.map((_, at) => numbers?.[at] ?? at);
  const traces = lines.map(({ title, points }): Data => {
    const drawn = points
      .flatMap(({ crossings }, at) =>
        (crossings.length > 0 ? crossings : [undefined]).map((each) => ({ x: places[at] ?? at, each })),
      )
      .toSorted((one, other) => one.x - other.x);
    return {
      type: "scatter",
      mode: drawn.length > points.length ? "markers" : "lines+markers",
      name: plain(title ?? "Break-even value"),
      x: drawn.map(({ x }) => x),
      y: drawn.map(({ each }) => (each?.reform == null ? null : each.reform * scale.factor)),
      error_y: {
        type: "data",
        array: drawn.map(({ each }) => 2 * (each?.standardError ?? 0) * scale.factor),
        thickness: 1,
        width: 3,
      },
      hovertemplate: `%{y:,.${scale.places}f}`,
    };
  });
  const margin = (Math.max(...places) - Math.min(...places)) / 20 || 1;
  return {
    title: `Break-even value of ${axisTitle(solved)}`,
    xTitle: along ?? "",
    yTitle: solved.unit === RATE ? "%" : scale.unit,
    traces,
    layout: {
      colorway: [NAVY, ORANGE, GREY, PALE_BLUE, INK],
      showlegend: lines.length > 1,
      xaxis: {
        tickvals: places,
        ticktext: headings,
        zeroline: false,
        range: [Math.min(...places) - margin, Math.max(...places) + margin],
      },
      yaxis: { rangemode: "normal" },
    },
  };
}
