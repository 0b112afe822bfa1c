import { expect, test } from "vitest";
import { chooseScale } from "@/format/amounts";
import { type Shift, swings, tornadoFigure } from "./tornado";

const shift = (name: string, label: string, value: number, difference: number): Shift => ({
  case: {
    name,
    assumptions: [{ parameter: label, label, unit: "rate", role: "assumption", baseline: 0.04, value }],
    changes: [],
  },
  difference,
});

const plain = { name: "As run", assumptions: [], changes: [] };
const rows = swings(plain, [
  shift("a", "Growth", 0.03, 1),
  shift("b", "Growth", 0.05, -2),
  shift("c", "Interest", 0.05, 3),
  shift("d", "Interest", 0.03, -8),
  { case: { name: "<b>Finer</b>", assumptions: [], changes: [] }, difference: 5 },
]);

test("a parameter's two values share a row, and the widest row is first", () => {
  expect(rows.map(({ label }) => label)).toEqual(["Interest (4%)", "<b>Finer</b>", "Growth (4%)"]);
  expect(rows[0]?.bars).toEqual([
    { side: "Higher value", text: "5%", difference: 3 },
    { side: "Lower value", text: "3%", difference: -8 },
  ]);
});

test("two values on one side keep their own rows, so that neither hides the other", () => {
  const higher = swings(plain, [shift("High", "Growth", 0.05, 1), shift("Higher", "Growth", 0.06, 2)]);
  expect(higher.map(({ label }) => label)).toEqual(["Higher", "High"]);
});

test("values are not called low or high against a first case that sets its own", () => {
  const own = swings(shift("Low", "Growth", 0.01, 0).case, [shift("Middle", "Growth", 0.03, 1)]);
  expect(own).toEqual([{ label: "Middle", bars: [{ side: "Case", text: "", difference: 1 }] }]);
});

test("bars start from the first case's effect, and a case's name is not markup", () => {
  expect(tornadoFigure("Effect", 100, rows, chooseScale("years", [], [100])).traces).toMatchObject([
    {
      name: "Lower value",
      base: 100,
      y: ["Interest (4%)", "Growth (4%)"],
      x: [-8, 1],
      customdata: ["+92", "+101"],
    },
    { name: "Higher value", base: 100, x: [3, -2] },
    { name: "Case", y: ["&lt;b&gt;Finer&lt;/b&gt;"] },
  ]);
});
