import { expect, test } from "vitest";
import type { Axis } from "@/api/types";
import { dimensions, layOut } from "./layout";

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

const cells = (axes: Axis[], cases: { name: string }[] = []) =>
  layOut(dimensions(axes, cases)).panels.map(({ rows }) => rows.map((row) => row.cells.join(" ")));

test("cells are numbered with the last axis fastest", () => {
  expect(cells([])).toEqual([["0"]]);
  expect(cells([rate])).toEqual([["0", "1", "2"]]);
  expect(cells([cap, rate])).toEqual([["0 1 2", "3 4 5"]]);
  expect(cells([cap, rate, refund])).toEqual([
    ["0 2 4", "6 8 10"],
    ["1 3 5", "7 9 11"],
  ]);
});

test("cases are a further dimension, and are numbered slowest", () => {
  const cases = [{ name: "Low" }, { name: "High" }];
  expect(cells([], cases)).toEqual([["0", "1"]]);
  expect(cells([rate], cases)).toEqual([["0 3", "1 4", "2 5"]]);
  expect(cells([cap, rate], cases)).toEqual([
    ["0 1 2", "3 4 5"],
    ["6 7 8", "9 10 11"],
  ]);
  const { panels } = layOut(dimensions([cap, rate, refund], cases));
  expect(panels.map(({ title, rows }) => [title, rows[0]?.cells[0]])).toEqual([
    ["Refund, No · Case: Low", 0],
    ["Refund, No · Case: High", 12],
    ["Refund, Yes · Case: Low", 1],
    ["Refund, Yes · Case: High", 13],
  ]);
});

test("headings carry each axis's values and unit", () => {
  expect(layOut(dimensions([cap, rate, refund], []))).toMatchObject({
    rowTitle: "Cap (XTS a week)",
    columnTitle: "Rate",
    columns: ["7%", "10%", "12.5%"],
    panels: [
      { title: "Refund, No", rows: [{ heading: "1,000" }, { heading: "2,000" }] },
      { title: "Refund, Yes" },
    ],
  });
});
