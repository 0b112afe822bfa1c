import { expect, test } from "vitest";
import { describeContents } from "./addresses";

const cells = [{ warnings: [] }, { warnings: [{ code: "no_balance", message: "" }] }, { warnings: [] }];

test("a funded file lacks the cells that have no solution", () => {
  const run = { progress: { succeeded: 3, total: 3 }, cells };
  expect(describeContents(run, "funded")).toBe(
    "Unrounded, funded, 2 of 3 cells (1 with no solution, in the unfunded tables only)",
  );
  expect(describeContents(run, "unfunded")).toBe("Unrounded, unfunded, all cells");
});

test("unfinished cells are missing too", () => {
  expect(describeContents({ progress: { succeeded: 2, total: 3 }, cells }, "funded")).toContain(
    "1 of 3 cells",
  );
});
