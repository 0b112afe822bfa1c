import { expect, test } from "vitest";
import { describeCoverage } from "./comparison";

test("a range names the cases that it leaves out", () => {
  expect(describeCoverage(3, [])).toBe("3 cases");
  expect(describeCoverage(3, [{ case: "Older" }])).toBe("2 of 3 cases (without “Older”)");
});
