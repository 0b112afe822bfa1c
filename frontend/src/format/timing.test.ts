import { expect, test } from "vitest";
import { describeTiming } from "./timing";

test.each([
  [{ from_age: 30, until_age: 30 }, "At age 30 only. Foreseen."],
  [{ from_age: 30, until_age: null, announced: 30 }, "From age 30, for good. A surprise."],
  [{ from_age: null, until_age: 25, announced: null }, "Up to and including age 25. Foreseen."],
  [
    { from_age: 50, until_age: 59, phase_in_years: 4, announced: 0 },
    "From age 50 to 59, phased in over 4 years. Announced at age 0.",
  ],
])("%j reads %j", (timing, words) => {
  expect(describeTiming(timing)).toBe(words);
});
