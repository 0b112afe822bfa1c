import { expect, test } from "vitest";
import { asText } from "./writing";

test.each([
  ["−1,234.50", "-1234.50"],
  ["+0.07", "0.07"],
  ["20.25%", "20.25%"],
  ["1,23", "1,23"],
  ["<0.01", "<0.01"],
  [" =1+1", "'=1+1"],
  ["a\t=1\n=2", "a =1 =2"],
  ['"=1', '"""=1"'],
])("%j is copied as %j", (text, copied) => {
  const rows = [[{ text, isHeading: false, span: 1 }]];
  expect(asText({ above: [text], rows, below: [] })).toBe(`${copied}\n${copied}\n`);
});
