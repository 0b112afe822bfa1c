import { expect, test } from "vitest";
import type { Run } from "@/api/types";
import { runWords, toFamily, toVarying } from "./requests";
import type { FamilyInput } from "./types";

const INPUTS = [
  { columns: ["child_ages"], kind: "list", unit: "years" },
  { columns: ["contribution_rate"], kind: "number", unit: "rate" },
  { columns: ["earnings_1", "earnings_2"], kind: "number", unit: "EUR/year" },
] as FamilyInput[];

test("a family is sent as a file would spell it", () => {
  const family = { adults: "2", child_ages: "8, 5 0", contribution_rate: "0.5", earnings_2: "40,000" };
  expect(toFamily(family, INPUTS)).toEqual({
    child_ages: "8;5;0",
    contribution_rate: "0.5%",
    earnings_2: 40000,
  });
});

test("what the form hides is not sent", () => {
  const family = { adults: "1", earnings_1: "lots", earnings_2: "9000", rent: "500" };
  expect(toFamily(family, INPUTS)).toEqual({ earnings_1: "lots" });
  expect(toVarying({ adult: "2", hourly_wage: "12" }, family, false)).toEqual({ adult: 1 });
});

test("money whose point may part thousands keeps its spelling", () => {
  expect(toFamily({ earnings_1: "40.000" }, INPUTS)).toEqual({ earnings_1: "40.000" });
  expect(toVarying({ up_to: "60.000" }, {}, false).up_to).toBe("60.000");
});

test("a download names its run, and says if the balance was left out", () => {
  const run = (balance: object | null) => ({ id: "0123456789ab", scenario: { balance } }) as Run;
  expect(runWords(run({ with: "toll.rate" }), 2)).toEqual(["run-01234567", "cell-2", "unfunded"]);
  expect(runWords(run(null))).toEqual(["run-01234567"]);
});
