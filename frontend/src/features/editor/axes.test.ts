import { expect, test } from "vitest";
import { axisLength, cellCount, describeAxis } from "./axes";
import { type DraftAxis, emptyAxis } from "./draft";
import { field, fields } from "./parameters.fixture";

const range = (from: string, to: string, step: string): DraftAxis => ({
  ...emptyAxis("toll.rate"),
  mode: "range",
  from,
  to,
  step,
});
const list = (text: string): DraftAxis => ({ ...emptyAxis("toll.cap"), list: text });

test.each([
  ["65", "68", "1", 4],
  ["0", "0.3", "0.1", 4],
  ["10", "0", "-5", 3],
  ["5", "5", "1", 1],
  ["0", "10", "3", undefined],
  ["0", "10", "0", undefined],
  ["0", "10", "-1", undefined],
  ["0", "", "1", undefined],
])("from %j to %j by %j has %j values", (from, to, step, length) => {
  expect(axisLength(range(from, to, step), field("toll.rate"))).toBe(length);
});

test("cells are the product of the axes, and unknown while one is empty", () => {
  expect(cellCount([], fields)).toBe(1);
  expect(cellCount([range("1", "4", "1"), list("1, 2, 3")], fields)).toBe(12);
  expect(cellCount([range("1", "4", "1"), list("")], fields)).toBeUndefined();
});

test("an axis is read back as it was understood", () => {
  expect(describeAxis(range("20", "22", "1"), field("toll.rate"))).toBe("3 values: 20% to 22%");
  expect(describeAxis(list("1, x, 2000"), field("toll.cap"))).toBe("3 values: 1, “x”, 2,000 XTS a year");
  expect(describeAxis(list("1 2 3 4 5 6 7 8 9"), field("toll.cap"))).toBe(
    "9 values: 1, 2, 3, 4, 5, 6, …, 9 XTS a year",
  );
});
