import { expect, test } from "vitest";
import type { Firing } from "./queries";
import { changeWords, showTimeIn } from "./words";

test("a time is on the clocks of the schedule's zone", () => {
  expect(showTimeIn("2027-10-02T15:30:00Z", "Etc/GMT-11")).toBe("Sun 3 Oct 2027, 02:30");
  expect(showTimeIn("2027-10-02T00:05:00Z", "Not/Known")).toBe("Sat 2 Oct 2027, 00:05 UTC");
});

test("cells without results are never called unchanged", () => {
  const cells = { changed: 0, added: 0, removed: 0, same: 3, unknown: 1 };
  expect(changeWords({ since: {} as Firing, verdict: "unknown", inputs: [], cells })).toBe(
    "The inputs are the same. Results are the same in 3 cells. 1 cell cannot be compared.",
  );
});
