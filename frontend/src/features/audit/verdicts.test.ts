import { expect, test } from "vitest";
import type { Report } from "./queries";
import { describeVerdict, showApart } from "./verdicts";

test.each([
  [-179_312_456.2, -181_000_000, ["−179,312,456", "−181,000,000"]],
  [0.123456789, 0.123456799, ["0.123456789", "0.123456799"]],
  [2, 2.0000000000000004, ["2", "2.0000000000000004"]],
  [null, 0, ["None", "0"]],
])("%s and %s never look alike", (old, fresh, shown) => {
  expect(showApart(old, fresh)).toEqual(shown);
});

test.each([
  [{ verdict: "pending", compared_cells: 0 }, "0 of 4 cells compared so far."],
  [{ verdict: "incomplete", compared_cells: 0 }, "Nothing could be compared."],
  [{ verdict: "incomplete", compared_cells: 3 }, "3 of 4 cells compared. None differs."],
  [
    { compared_cells: 3, differing_cells: [1], differences: [{}] },
    "3 of 4 cells compared. 1 cell of 3 differs.",
  ],
  [
    { differing_cells: [0, 1], unmatched: [{}] },
    "2 cells of 4 differ. Every number that both runs have is the same, but one has rows that the other lacks.",
  ],
])("a verdict says how much was compared", (given, words) => {
  const plain = {
    verdict: "different",
    cells: 4,
    compared_cells: 4,
    differing_cells: [],
    differences: [],
    unmatched: [],
  };
  expect(describeVerdict({ ...plain, ...given } as unknown as Report)).toBe(words);
});
