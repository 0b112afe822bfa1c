/** The charts of one measure by age. */

import type { Data } from "plotly.js";
import { commonScale, type Estimate } from "@/features/results/estimates";
import type { Figure } from "@/ui/Chart";
import { GREY, NAVY } from "@/ui/plotting";

/** The levels under both policies, and the change, which is often too small to see between them. */
export function profileFigures(label: string, byAge: Estimate[]): { levels: Figure; change: Figure } {
  const scale = commonScale(byAge);
  const line = (name: string, pick: (estimate: Estimate) => number | null) =>
    ({
      type: "scatter",
      mode: "lines",
      name,
      x: byAge.map(({ keys }) => Number(keys.age)),
      y: byAge.map(pick).map((value) => (value === null ? null : value * scale.factor)),
      hovertemplate: `%{y:,.${scale.places}f}`,
    }) satisfies Data;
  const bound = (errors: number): Data => ({
    ...line("Two standard errors", ({ change, standardError }) =>
      change === null || standardError === null ? null : change + errors * standardError,
    ),
    line: { width: 0 },
    hovertemplate: "",
    hoverinfo: "skip",
    ...(errors < 0 ? { showlegend: false } : { fill: "tonexty", fillcolor: "#cddff0" }),
  });
  return {
    levels: {
      title: label,
      xTitle: "Age",
      yTitle: scale.unit,
      traces: [
        { ...line("Baseline", ({ baseline }) => baseline), line: { color: GREY, dash: "dot", width: 2 } },
        { ...line("Reform", ({ reform }) => reform), line: { color: NAVY, width: 2 } },
      ],
    },
    change: {
      title: `Reform less baseline. ${label}`,
      xTitle: "Age",
      yTitle: scale.changeUnit,
      traces: [
        bound(-2),
        bound(2),
        { ...line("Change", ({ change }) => change), line: { color: NAVY, width: 2 } },
      ],
    },
  };
}
