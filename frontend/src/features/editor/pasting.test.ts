import { expect, test } from "vitest";
import type { Parameter } from "@/api/types";
import type { BareRates } from "./numerals";
import { parameter } from "./parameters.fixture";
import { readPaste } from "./pasting";

const table = (name: string, label: string, unit: string) =>
  parameter(name, { label, unit, kind: "table", key_label: "Age", value: { 20: 0, 30: 0, 40: 0 } });
const [own, employer, limit, trend] = [
  table("own", "Own rate", "rate"),
  table("employer", "Rate, employer", "rate"),
  table("limit", "Limit", "GBP/week"),
  table("trend", "Trend", "number"),
] as const;

function pasted(text: string, into: Parameter, bare?: BareRates) {
  const texts = readPaste(text, into, [own, employer, limit, trend], bare);
  return Object.fromEntries(texts.map(([{ path }, value]) => [path, value]));
}

test.each([
  ["a column, as Excel ends it", "5.25%\r\n10%\r\n0%\r\n"],
  ["a row", "5.25%\t10%\t0\n"],
  ["numbers that can only be per cent", "5.25\n10\n0\n\n"],
  ["a column under a heading", "Proposal\n5.25%\n10%\n0%"],
  ["a row after a heading", "Proposal\t5.25%\t10%\t0%"],
  ["keys and values", "20\t5.25%\n30\t10%\n40\t0%"],
  ["keys in words and out of order", "Age 40\t0%\nAge 20\t5.25%\nage 30\t10%"],
  ["headings over both", "Age\tProposal\n20\t5.25%\n30\t10%\n40\t0%"],
  ["keys across", "Age\t20\t30\t40\nProposal\t5.25%\t10%\t0%"],
  ["keys across with no headings", "20\t30\t40\n5.25%\t10%\t0%"],
  ["decimal commas", "5,25\u00a0%\n10,00 %\n0,00 %"],
  ["blank edges", "\t\t\n\t5.25%\t\n\t10%\t\n\t0%\t\n\t\t"],
  [
    "the form's own copy",
    "Toll: Own rate\nUnits: %\nAge\tBaseline, %\tReform, %\t\n20\t1%\t5.25%\t\n30\t2%\t10%\t\n40\t3%\t0%\t\nxx-2005\n",
  ],
])("%s", (_, text) => {
  expect(pasted(text, own)).toEqual({ "own.20": "5.25", "own.30": "10", "own.40": "0" });
});

test.each([
  "1,234.50\n446\n-20",
  "£1,234.50\n £446.00 \n-£20.00",
  "1 234,5\n446\n−20",
  "1.234,50 GBP\n446,00 GBP\n-20,00 GBP",
  '"1,234.5"\n4.46E+02\n-20',
])("money spelt %j", (text) => {
  expect(pasted(text, limit)).toEqual({ "limit.20": "1234.5", "limit.30": "446", "limit.40": "-20" });
});

test("three figures after a mark are thousands in money, and decimals in a plain number", () => {
  expect(pasted("1,234\n2,000\n3", limit)["limit.20"]).toBe("1234");
  expect(pasted("1.234\n2.000\n3", trend)["trend.20"]).toBe("1.234");
});

test("keys let a part of the table change", () => {
  expect(pasted("30\t12\n40\t13", trend)).toEqual({ "trend.30": "12", "trend.40": "13" });
  expect(pasted("Age\tTrend\n30\t12", trend)).toEqual({ "trend.30": "12" });
});

test("a block fills each table that its headings name", () => {
  const expected = { "employer.20": "7", "employer.40": "8", "own.20": "3", "own.40": "4" };
  expect(pasted("Age\tRate, employer\tOwn rate (%)\n20\t7%\t3%\n40\t8%\t4%", own)).toEqual(expected);
  expect(pasted("\t20\t40\nRate, employer\t7%\t8%\nOwn rate\t3%\t4%", own)).toEqual(expected);
});

test("small rates with no sign are read as the user says, to the last digit", () => {
  expect(Object.values(pasted("0.0525\n0.07\n0", own, "fractions"))).toEqual(["5.25", "7", "0"]);
  expect(Object.values(pasted("0.0525\n0.07\n0", own, "per cent"))).toEqual(["0.0525", "0.07", "0"]);
});

test.each([
  ["1\n2", trend, "has 3 values, and you pasted 2"],
  ["2026\n1\n2\n3", trend, "has 3 values, and you pasted 4"],
  ["1\t2\t3\t4", trend, "has 3 values, and you pasted 4"],
  ["n/a\n2\n3", trend, "you pasted 2"],
  ["20\t30", trend, "you pasted 2"],
  ["1\n\n3", trend, "Age 30 is blank"],
  ["20\t1\n30\t2\n40\t", trend, "Age 40 is blank"],
  ["Age 20\t1\nAge 30\t2\nAge 40\t", trend, "Age 40 is blank"],
  ["Age 20\t\nAge 30\t2\nAge 40\t3", trend, "Age 20 is blank"],
  ["Age 20\tn/a\nAge 30\t2\nAge 40\t3", trend, "Age 20: “n/a” is not a number"],
  ["1\n#DIV/0!\n3", trend, "Age 30: “#DIV/0!” is not a number"],
  ["1\n1.2.3\n3", trend, "is not a number"],
  ["20\t1\n35\t2\n40\t3", trend, "“35” is not under “Age”"],
  ["20\t1\n20\t2\n40\t3", trend, "Age 20 is given twice"],
  ["20\t1\t4\n30\t2\t5\n40\t3\t6", trend, "2 sets of values"],
  ["20\t30\n40\t5", trend, "across or down"],
  ["Limit\n1\n2\n3", trend, "another table"],
  ["1,234\n2\n3", trend, "could be 1234 or 1.234"],
  ["1.234\n2\n3", limit, "could be 1.234 or 1234"],
  ["1.5\n2,5\n3", limit, "decimal comma"],
  ["20,5\n30,6\n40,7", limit, "Commas may part its columns"],
  ["€1\n€2\n€3", limit, "is not in GBP a week"],
  ["1%\n2%\n3%", limit, "is not in GBP a week"],
  ["0.05\n0.1\n1", own, "0.05 could mean 5% or 0.05%"],
  ["5%\n0.1\n12%", own, "some have none"],
  ["one\ttwo", own, "no numbers"],
])("%j is refused", (text, into, cause) => {
  expect(() => pasted(text, into)).toThrow(cause);
});
