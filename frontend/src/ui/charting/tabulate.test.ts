import type { Data } from "plotly.js";
import { expect, test } from "vitest";
import { plain } from "../plotting";
import { tabulate } from "./tabulate";

const lines = (...traces: object[]) =>
  tabulate({ title: "", xTitle: "", yTitle: "", traces: traces as Data[] }).lines.map(({ label, cells }) => [
    label,
    ...cells,
  ]);

test("a jump keeps both its ends, and a gap is never zero", () => {
  const hovertemplate = "%{y:,.1f}";
  expect(
    lines({ x: [0, 5, 5], y: [null, 1234, -2], hovertemplate }, { x: [3], y: [0], hovertemplate }),
  ).toEqual([
    ["0", "n/a", ""],
    ["3", "", "0.0"],
    ["5", "1,234.0", ""],
    ["5", "−2.0", ""],
  ]);
});

test("a bar that is drawn leftwards, or from a base, gives the value that it stands for", () => {
  const bar = { orientation: "h", y: [plain("<b> & c")] };
  const left = { ...bar, x: [-30], customdata: [30], hovertemplate: "%{customdata:,.0f}" };
  expect(lines(left, { ...bar, x: [2], base: 10 })).toEqual([["<b> & c", "30", "12"]]);
});
