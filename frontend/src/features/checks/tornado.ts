/** Which cases move an effect most. */

import type { Data } from "plotly.js";
import type { Case, Scalar } from "@/api/types";
import { barFigure } from "@/features/results/bars";
import { largest, type Scale, showChange } from "@/format/amounts";
import { showValue } from "@/format/values";
import type { Figure } from "@/ui/Chart";
import { BLUE, GREY, INK, ORANGE, plain } from "@/ui/plotting";

/** A case, and how far its effect is from the first case's. */
export interface Shift {
  case: Pick<Case, "name" | "assumptions" | "changes">;
  difference: number;
}

type Side = "Lower value" | "Higher value" | "Case";

export interface Swing {
  label: string;
  bars: { side: Side; text: string; difference: number }[];
}

const COLOURS: Record<Side, string> = { "Lower value": ORANGE, "Higher value": BLUE, Case: GREY };

const briefly = (value: Scalar, unit: string) => showValue(Number(Number(value).toPrecision(4)), unit);

/** The one assumption that a case sets, if that is all that it does. */
function soleChange({ case: { assumptions, changes } }: Shift) {
  const [first] = assumptions;
  return assumptions.length + changes.length === 1 && typeof first?.value === "number" ? first : undefined;
}

/**
 * A low and a high value of one assumption share a row, provided that the first case is the scenario as it
 * stands, which they are low and high against. The rows that reach furthest come first.
 */
export function swings(first: Shift["case"] | undefined, shifts: Shift[]): Swing[] {
  const isPlain = first?.assumptions.length === 0 && first.changes.length === 0;
  const rows = shifts.flatMap((shift): Swing[] => {
    const change = isPlain ? soleChange(shift) : undefined;
    const fellows = shifts.filter((each) => change && soleChange(each)?.parameter === change.parameter);
    const bars = fellows.flatMap((each) => {
      const { value = 0, baseline = 0, unit = "" } = soleChange(each) ?? {};
      const side: Side = value < baseline ? "Lower value" : "Higher value";
      return { side, text: briefly(value, unit), difference: each.difference };
    });
    if (!change || new Set(bars.map(({ side }) => side)).size < bars.length) {
      return [{ label: shift.case.name, bars: [{ side: "Case", text: "", difference: shift.difference }] }];
    }
    const label = `${change.label} (${briefly(change.baseline, change.unit)})`;
    return fellows[0] === shift ? [{ label, bars }] : [];
  });
  const reach = ({ bars }: Swing) => largest(bars.map(({ difference }) => difference));
  return rows.toSorted((one, other) => reach(other) - reach(one));
}

/** Bars start from the first case's `effect`, and end at their own. */
export function tornadoFigure(title: string, effect: number, rows: Swing[], scale: Scale): Figure {
  const base = effect * scale.factor;
  const traces = Object.entries(COLOURS).flatMap(([side, color]): Data[] => {
    const own = rows.flatMap(({ label, bars }) =>
      bars.filter((bar) => bar.side === side).map((bar) => ({ label, ...bar })),
    );
    const trace = {
      type: "bar",
      orientation: "h",
      name: side,
      base,
      y: own.map(({ label }) => plain(label)),
      x: own.map(({ difference }) => difference * scale.factor),
      text: own.map(({ text }) => text),
      textposition: "outside",
      cliponaxis: false,
      constraintext: "none",
      customdata: own.map(({ difference }) => showChange(effect + difference, scale)),
      hovertemplate: "%{customdata}",
      marker: { color },
    } as Data;
    return own.length > 0 ? [trace] : [];
  });
  const figure = barFigure(title, scale.changeUnit || "Change", rows.length, traces, 44);
  const ends = [
    base,
    ...rows.flatMap(({ bars }) => bars.map(({ difference }) => base + difference * scale.factor)),
  ];
  // Plotly leaves no room for the text beyond a bar.
  const room = (Math.max(...ends) - Math.min(...ends)) / 4 || 1;
  const line = {
    type: "line",
    x0: base,
    x1: base,
    yref: "paper",
    y0: 0,
    y1: 1,
    line: { color: INK, width: 1 },
  } as const;
  const order = { categoryorder: "array", categoryarray: rows.map(({ label }) => plain(label)) } as const;
  return {
    ...figure,
    layout: {
      ...figure.layout,
      barmode: "group",
      shapes: [line],
      xaxis: { ...figure.layout?.xaxis, range: [Math.min(...ends) - room, Math.max(...ends) + room] },
      yaxis: { ...figure.layout?.yaxis, ...order },
    },
  };
}
