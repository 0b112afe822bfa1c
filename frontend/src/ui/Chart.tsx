import { useQuery } from "@tanstack/react-query";
import type { Config, Data, Layout } from "plotly.js";
import { useEffect, useRef } from "react";
import { Loaded } from "./Loaded";

export interface Figure {
  title: string;
  xTitle: string;
  yTitle: string;
  traces: Data[];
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
    height: HEIGHT,
    margin: { l: 56, r: 8, t: 60, b: 40 },
    font: { family: fontFamily, size: 12, color: "#1b232c" },
    title: { text: figure.title, x: 0, xref: "container", y: 0.96, font: { size: 14, weight: 600 } },
    xaxis: { ...axis, nticks: 8, title: { text: figure.xTitle } },
    yaxis: { ...axis, title: { text: figure.yTitle, standoff: 8 }, rangemode: "tozero", tickformat: ",~f" },
    showlegend: true,
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
    hovermode: "x unified",
  };
}

function Plot({ plotly, figure }: { plotly: Awaited<ReturnType<typeof loadPlotly>>; figure: Figure }) {
  const target = useRef<HTMLElement>(null);
  useEffect(() => {
    const element = target.current;
    if (!element) return;
    plotly.newPlot(element, figure.traces, layout(figure, getComputedStyle(element).fontFamily), CONFIG);
    return () => plotly.purge(element);
  }, [plotly, figure]);
  return <figure ref={target} aria-label={figure.title} style={{ margin: 0, height: HEIGHT }} />;
}

/** Draws `figure`, and again whenever it is a new object. Plotly is fetched for the first chart. */
export function Chart({ figure }: { figure: Figure }) {
  const library = useQuery({
    queryKey: ["plotly"],
    queryFn: loadPlotly,
    staleTime: Infinity,
    gcTime: Infinity,
  });
  return (
    <div style={{ minHeight: HEIGHT, minWidth: 0 }}>
      <Loaded query={library} what="the chart">
        {(plotly) => <Plot plotly={plotly} figure={figure} />}
      </Loaded>
    </div>
  );
}
