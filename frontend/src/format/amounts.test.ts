import { expect, test } from "vitest";
import { chooseScale, parameterScale, showChange, showError, showLevel, showShare } from "./amounts";

const totals = chooseScale("XTS/year", [9e9], [1_234_567_890, -3e6]);

test("national totals are signed whole millions", () => {
  expect(totals.unit).toBe("million XTS a year");
  expect([1_234_567_890, -45_600_000].map((value) => showChange(value, totals))).toEqual(["+1,235", "−46"]);
  expect(showLevel(9e9, totals)).toBe("9,000");
});

test("a change that rounds to nothing has no sign, and a missing one is not zero", () => {
  expect([0, -0, -400_000, null].map((value) => showChange(value, totals))).toEqual(["0", "0", "0", "n/a"]);
});

test("small changes get more places", () => {
  expect(showChange(-2_340_000, chooseScale("XTS/year", [9e9], [-2_340_000]))).toBe("−2.34");
  expect(showChange(0.0123, chooseScale("years", [35], [0.0123]))).toBe("+0.012");
});

test("a household's money is not put in millions", () => {
  const scale = chooseScale("XTS", [450_000], [1200]);
  expect([showLevel(450_000, scale), scale.unit]).toEqual(["450,000", "XTS"]);
});

test("a share is per cent, and its change is in points", () => {
  const scale = chooseScale("share", [0.6], [0.025]);
  expect([showChange(0.025, scale), scale.unit, scale.changeUnit]).toEqual([
    "+2.50",
    "%",
    "percentage points",
  ]);
});

test("only an exact result has a standard error of zero", () => {
  expect([0, 200_000, 7_400_000].map((value) => showError(value, totals))).toEqual(["0", "<1", "7"]);
});

test("a small share is not rounded to zero", () => {
  expect([0, 1e-12, 0.000123, 0.0456].map(showShare)).toEqual(["0%", "<0.0001%", "0.012%", "4.6%"]);
});

test("a share without a level is per cent, and not points", () => {
  const scale = chooseScale("share", [null, null], [0.012]);
  expect([showChange(0.012, scale), scale.changeUnit]).toEqual(["+1.20", "%"]);
});

test("a national total is in millions of money or thousands of people, however small", () => {
  const [money, people] = ["XTS/year", "adults"].map((unit) => chooseScale(unit, [null], [250_000], true));
  expect([money?.unit, money && showChange(250_000, money)]).toEqual(["million XTS a year", "+0.25"]);
  expect([people?.unit, people && showChange(250_000, people)]).toEqual(["thousand adults", "+250"]);
});

test("a parameter keeps its unit and three figures of its change", () => {
  expect(showLevel(0.94123, parameterScale("number", [-0.05877]))).toBe("0.9412");
  const rate = parameterScale("rate", [0.013]);
  expect([showLevel(0.213, rate), rate.unit, rate.changeUnit]).toEqual(["21.30", "%", "percentage points"]);
});
