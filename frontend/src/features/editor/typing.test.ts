import { expect, test } from "vitest";
import { field } from "./parameters.fixture";
import { readValue, splitList, toDocument, toText } from "./typing";

test.each([
  ["toll.rate", "21", "21%"],
  ["toll.rate", " 5.25 % ", "5.25%"],
  ["toll.rate", "0.25", "0.25%"],
  ["toll.rate", "0.00000001", "0.00000001%"],
  ["toll.rate", "5,250", "5,250"],
  ["toll.cap", "29,400.5", 29400.5],
  ["toll.cap", "−3", -3],
  ["toll.cap", "1,5", "1,5"],
  ["toll.cap", "0,500", "0,500"],
  ["toll.cap", "30.000", "30.000"],
  ["toll.cap", "30.125", 30.125],
  ["toll.cap", "+3", 3],
  ["taste.patience", "1.500", 1.5],
  ["toll.cap", "0x10", "0x10"],
  ["toll.cap", "20%", "20%"],
  ["toll.refund", "false", false],
  ["taste.year", "2050", "2050"],
])("%s typed as %j is sent as %j", (path, text, sent) => {
  expect(toDocument(field(path).parameter, text)).toBe(sent);
});

test.each([
  ["toll.rate", 0.07, "7"],
  ["toll.rate", "0.575", "57.5"],
  ["toll.rate", "5.25%", "5.25"],
  ["toll.cap", 1234567.891, "1234567.891"],
  ["taste.patience", -7.53e-8, "-0.0000000753"],
  ["toll.refund", "Yes", "true"],
  ["toll.method", "Banded", "banded"],
  ["taste.year", 2050, "2050"],
])("%s given as %j is shown as %j", (path, given, text) => {
  expect(toText(field(path).parameter, given)).toBe(text);
});

test.each([
  ["toll.rate", "+1", "+1%"],
  ["toll.cap", " +1,000", "+1000"],
])("%s, if it cannot be negative, keeps the plus of %j", (path, text, sent) => {
  const parameter = { ...field(path).parameter, minimum: 0 };
  expect(readValue(parameter, text)).toBeUndefined();
  expect(toDocument(parameter, text)).toBe(sent);
});

test("a typed rate is exactly the fraction that it names", () => {
  expect(readValue(field("toll.rate").parameter, "4.1")).toBe(0.041);
});

test.each([
  ["170, 190, 210,", ["170", "190", "210"]],
  ["170,190,210", ["170", "190", "210"]],
  ["16,500, 20,250", ["16,500", "20,250"]],
  ["1\t2;3 , 4", ["1", "2", "3", "4"]],
  ["20 %, 33 %", ["20%", "33%"]],
  ["  ", []],
])("the list %j holds %j", (text, items) => {
  expect(splitList(text)).toEqual(items);
});
