import { expect, test } from "vitest";
import type { Axis, Cell } from "@/api/types";
import { commonScale, readEstimate } from "@/features/results/estimates";
import { breakEvenFigure } from "./figure";
import { breakEvenLines, solvableAxes } from "./lines";

const age: Axis = { parameter: "age", label: "Age", unit: "years", role: "policy", values: [65, 66, 68] };
const rate: Axis = { parameter: "rate", label: "Rate", unit: "XTS/week", role: "policy", values: [170, 230] };
const cells = [0, 1, 2, 3, 4, 5].map(
  (cell) => ({ cell, status: cell === 5 ? "failed" : "succeeded" }) as Cell,
);
const crossing = readEstimate({ cell: 2, measure: "rate", unit: "XTS/week", reform: 195, change: 15 });
const found = breakEvenLines({ axes: [age, rate], cases: [], cells }, rate, [crossing]);

test("an amount is solved for before an age, and an assumption or a switch never", () => {
  const others: Axis[] = [
    { ...rate, role: "assumption" },
    { ...rate, values: [false, true] },
  ];
  expect(solvableAxes([age, ...others, rate])).toEqual([rate, age]);
});

test("a line without a value is told from one with a cell missing", () => {
  expect(found.lines[0]?.points).toEqual([
    { heading: "65", crossings: [], complete: true },
    { heading: "66", crossings: [crossing], complete: true },
    { heading: "68", crossings: [], complete: false },
  ]);
});

test("the chart leaves a gap, and no zero, where there is no value", () => {
  const { traces } = breakEvenFigure(rate, found, commonScale([crossing]));
  expect(traces).toMatchObject([{ x: [65, 66, 68], y: [null, 195, null] }]);
});
