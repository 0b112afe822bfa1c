import { expect, test } from "vitest";
import type { Axis } from "@/api/types";
import { dimensions, layOut } from "@/features/results/layout";
import { arrange, sliceThrough } from "./arrangement";

const axis = (parameter: string, values: number[]) =>
  ({ parameter, label: parameter, unit: "number", values }) as Axis;
const all = dimensions(
  [axis("a", [1, 2]), axis("b", [7]), axis("c", [4, 5, 6])],
  [{ name: "x" }, { name: "y" }],
);

test.each([
  [undefined, undefined, "a b c case"],
  ["case", "a", "case a b c"],
  [undefined, "a", "b a c case"],
  ["c", "c", "c a b case"],
  ["gone", "gone", "a b c case"],
])("rows %s and columns %s use each dimension once", (rows, columns, order) => {
  expect(arrange(all, rows, columns).map(({ name }) => name)).toEqual(order.split(" "));
});

test("the slice is the one that holds the chosen cell", () => {
  // The second case is cells 6 to 11: a = 1 in the first three, and a = 2 in the rest.
  const { panels } = layOut(sliceThrough(arrange(all, "c", "a"), 10));
  expect(panels.map(({ title, rows }) => [title, rows.flatMap(({ cells }) => cells)])).toEqual([
    ["b, 7 · Case: y", [6, 9, 7, 10, 8, 11]],
  ]);
});
