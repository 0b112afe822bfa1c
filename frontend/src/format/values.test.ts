import { expect, test } from "vitest";
import { showWithUnit } from "./values";

test.each([
  [0.07, "rate", "7%"],
  [0.05255, "rate", "5.255%"],
  [29400.125, "XTS/year", "29,400.125 XTS a year"],
  [12, "XTS/hour", "12 XTS an hour"],
  [24, "hours/week", "24 hours a week"],
  [-7.53e-5, "number", "−0.0000753"],
  [false, "", "No"],
  ["high_school", "", "High school"],
  ["2050", "", "2050"],
])("%j in %j reads %j", (value, unit, words) => {
  expect(showWithUnit(value, unit)).toBe(words);
});
