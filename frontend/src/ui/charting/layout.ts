import type { Data, Layout } from "plotly.js";
import { INK, plain } from "../plotting";

export interface Figure {
  title: string;
  xTitle: string;
  yTitle: string;
  /** Plotly reads names and labels in these as markup, so pass any that a user wrote through `plain`. */
  traces: Data[];
  height?: number;
  /** Laid over the usual layout. An axis keeps the settings that this does not name. */
  layout?: Partial<Layout>;
}

const HEIGHT = 330;
const TITLE_HEIGHT = 22;

/** Of the plot alone. The title is set above it as text, which wraps where Plotly's would be cut off. */
export const plotHeight = (figure: Figure) => (figure.height ?? HEIGHT) - TITLE_HEIGHT;

export function layout(figure: Figure, fontFamily: string): Partial<Layout> {
  const axis = { gridcolor: "#e9ecef", zerolinecolor: "#868e96", automargin: true, ticklabelstandoff: 4 };
  return {
    height: plotHeight(figure),
    margin: { l: 56, r: 8, t: 38, b: 40 },
    font: { family: fontFamily, size: 12, color: INK },
    showlegend: true,
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
    hovermode: "x unified",
    ...figure.layout,
    xaxis: {
      ...axis,
      nticks: 8,
      title: { text: plain(figure.xTitle), standoff: 8, font: { size: 13 } },
      ...figure.layout?.xaxis,
    },
    yaxis: {
      ...axis,
      title: { text: plain(figure.yTitle), standoff: 8, font: { size: 13 } },
      rangemode: "tozero",
      tickformat: ",~f",
      ...figure.layout?.yaxis,
    },
  };
}
