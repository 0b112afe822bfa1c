import { expect, test } from "vitest";
import { tally } from "./evidence";

test("agreement with another program, or with no tolerance, is not counted as agreement with the source", () => {
  const figures = [
    { within: true, trial: null },
    { within: true, trial: 0 },
    { within: null, trial: null },
    { within: false, trial: 3 },
    { within: false, trial: null },
  ];
  expect(tally(figures)).toBe(
    "5 figures: 2 miss, 1 within tolerance, 1 within tolerance of a separate program, 1 with no tolerance set.",
  );
  expect(tally(figures.slice(4))).toBe("1 figure: 1 misses.");
});
