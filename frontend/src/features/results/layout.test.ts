import { expect, test } from "vitest";
import type { Axis } from "@/api/types";
import { layOut } from "./layout";

const axis = (label: string, unit: string, values: Axis["values"]): Axis => ({
  parameter: label,
  label,
  unit,
  role: "policy",
  values,
});

const cap = axis("Cap", "XTS/week", [1000, 2000]);
const rate = axis("Rate", "rate", [0.07, 0.1, 0.125]);
const refund = axis("Refund", "", [false, true]);

const cells = (axes: Axis[]) => layOut(axes).panels.map(({ rows }) => rows.map((row) => row.cells.join(" ")));

test("cells are numbered with the last axis fastest", () => {
  expect(cells([])).toEqual([["0"]]);
  expect(cells([rate])).toEqual([["0", "1", "2"]]);
  expect(cells([cap, rate])).toEqual([["0 1 2", "3 4 5"]]);
  expect(cells([cap, rate, refund])).toEqual([
    ["0 2 4", "6 8 10"],
    ["1 3 5", "7 9 11"],
  ]);
});

test("headings carry each axis's values and unit", () => {
  expect(layOut([cap, rate, refund])).toMatchObject({
    rowTitle: "Cap (XTS a week)",
    columnTitle: "Rate",
    columns: ["7%", "10%", "12.5%"],
    panels: [
      { title: "Refund, No", rows: [{ heading: "1,000" }, { heading: "2,000" }] },
      { title: "Refund, Yes" },
    ],
  });
});
