import { expect, test } from "vitest";
import { parameter } from "./parameters.fixture";
import { startingValues } from "./startingAxis";

test.each([
  ["XTS/week", 0, 1000, 180, undefined, [180, 190, 200, 210]],
  ["XTS/week", 0, 1000, 180, 205, [180, 205, 230, 255]],
  ["XTS/week", 0, 1000, 180, 170, [150, 160, 170, 180]],
  ["XTS/week", 0, 1000, 180, 2000, [180, 190, 200, 210]],
  ["XTS/year", 0, 60_000, 12_606.65, undefined, [12_606.65, 13_000, 13_500, 14_000]],
  ["years", 55, 75, 65, undefined, [65, 66, 67, 68]],
  ["years", 55, 75, 74, undefined, [72, 73, 74, 75]],
  ["rate", 0, 0.9, 0.2, undefined, [0.2, 0.21, 0.22, 0.23]],
  ["rate", 0, 1, 0.1, 0.3, [0.1, 0.3, 0.5, 0.7]],
  ["rate", 0, 1, 0.3, 0.2, [0, 0.1, 0.2, 0.3]],
  ["rate", 0, 1, 0, undefined, [0, 0.02, 0.04, 0.06]],
  ["rate", 0, 1, 1, undefined, [0.85, 0.9, 0.95, 1]],
  ["number", null, null, 0, undefined, [0, 1, 2, 3]],
])("%s from %s to %s, at %s with %s typed", (unit, minimum, maximum, value, typed, expected) => {
  expect(startingValues(parameter("any", { unit, minimum, maximum, value }), value, typed)).toEqual(expected);
});
