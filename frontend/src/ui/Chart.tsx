import { useQuery } from "@tanstack/react-query";
import type { Config, Data, Layout } from "plotly.js";
import { useEffect, useRef } from "react";
import { Loaded } from "./Loaded";
import { plain } from "./plotting";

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

const CONFIG: Partial<Config> = {
  displaylogo: false,
  // Plotly would otherwise offer to send the figures to an outside site.
  showSendToCloud: false,
  modeBarButtons: [["toImage", "resetScale2d"]],
  responsive: true,
};

const loadPlotly = async () => (await import("plotly.js-cartesian-dist-min")).default;

function layout(figure: Figure, fontFamily: string): Partial<Layout> {
  const axis = { gridcolor: "#e9ecef", zerolinecolor: "#868e96", automargin: true, ticklabelstandoff: 4 };
  return {
    height: figure.height ?? HEIGHT,
    margin: { l: 56, r: 8, t: 60, b: 40 },
    font: { family: fontFamily, size: 12, color: "#1b232c" },
    title: {
      text: plain(figure.title),
      x: 0,
      xref: "container",
      y: 1,
      yanchor: "top",
      pad: { t: 8 },
      font: { size: 14, weight: 600 },
    },
    showlegend: true,
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
    hovermode: "x unified",
    ...figure.layout,
    xaxis: {
      ...axis,
      nticks: 8,
      title: { text: plain(figure.xTitle), standoff: 8 },
      ...figure.layout?.xaxis,
    },
    yaxis: {
      ...axis,
      title: { text: plain(figure.yTitle), standoff: 8 },
      rangemode: "tozero",
      tickformat: ",~f",
      ...figure.layout?.yaxis,
    },
  };
}

function Plot({ plotly, figure }: { plotly: Awaited<ReturnType<typeof loadPlotly>>; figure: Figure }) {
  const target = useRef<HTMLElement>(null);
  // A run in progress renders every second, and a redrawn chart loses its zoom.
  const content = JSON.stringify(figure);
  useEffect(() => {
    const element = target.current;
    if (!element) return;
    const copy: Figure = JSON.parse(content);
    plotly.newPlot(element, copy.traces, layout(copy, getComputedStyle(element).fontFamily), CONFIG);
    return () => plotly.purge(element);
  }, [plotly, content]);
  return (
    <figure ref={target} aria-label={figure.title} style={{ margin: 0, height: figure.height ?? HEIGHT }} />
  );
}

/** Draws `figure`, and again whenever its content changes. Plotly is fetched for the first chart. */
export function Chart({ figure }: { figure: Figure }) {
  const library = useQuery({
    queryKey: ["plotly"],
    queryFn: loadPlotly,
    staleTime: Infinity,
    gcTime: Infinity,
  });
  return (
    <div style={{ minHeight: figure.height ?? HEIGHT, minWidth: 0 }}>
      <Loaded query={library} what="the chart">
        {(plotly) => <Plot plotly={plotly} figure={figure} />}
      </Loaded>
    </div>
  );
}
