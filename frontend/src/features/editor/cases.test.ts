import { expect, test } from "vitest";
import type { Scenario } from "@/api/types";
import { canBalance } from "./balance";
import { draftCase, withNewCase } from "./cases";
import { fromScenario, toScenario } from "./documents";
import { placeFault } from "./faults";
import { field, fields } from "./parameters.fixture";

const open = (parts: Partial<Scenario>) => fromScenario({ name: "Trial", baseline: "xx", ...parts }, fields);
const reopened = (parts: Partial<Scenario>) => toScenario(open(parts).draft, fields);

test("cases come back with every value, even one that is the baseline's", () => {
  const { cases } = reopened({
    changes: { "toll.rate": 0.09 },
    cases: [
      { name: "Central" },
      {
        name: "Other",
        assumptions: { taste: { patience: 0.9 }, "toll.cap": 100 },
        changes: { "toll.rate": 0.07, "toll.bands": { 2: "25.25%" } },
        settings: { accuracy: "Fine", households: 2000, seed: 0 },
      },
    ],
  });
  expect(cases).toEqual([
    { name: "Central", assumptions: {}, changes: {}, settings: {} },
    {
      name: "Other",
      assumptions: { "taste.patience": 0.9, "toll.cap": 100 },
      changes: { "toll.rate": "7%", "toll.bands.2": "25.25%" },
      settings: { accuracy: "fine", households: 2000, seed: 0 },
    },
  ]);
});

test("a change to the baseline's value stays if a case moves that baseline", () => {
  const changes = { "toll.cap": 29400 };
  const cases = [{ name: "Low", assumptions: { "toll.cap": 100 } }];
  expect(reopened({ changes, cases }).changes).toEqual(changes);
});

test("a balance comes back with its bounds, or with none", () => {
  const bounded = reopened({ balance: { with: "toll.rate", bounds: [0, 0.0725] } });
  expect(bounded.balance).toEqual({ with: "toll.rate", bounds: ["0%", "7.25%"] });
  expect(reopened({ balance: { with: "toll.cap", bounds: null } }).balance).toEqual({ with: "toll.cap" });
  expect(reopened({ balance: null }).balance).toBeUndefined();
});

test("a bound that is left blank is the parameter's own", () => {
  const rate = field("toll.rate");
  const bounded = new Map(fields).set(rate.path, { ...rate, parameter: { ...rate.parameter, maximum: 0.9 } });
  const draft = { ...open({}).draft, balance: { path: rate.path, lowest: "5", highest: " " } };
  expect(toScenario(draft, bounded).balance?.bounds).toEqual(["5%", "90%"]);
});

test("names that the registry no longer has are reported, each once", () => {
  const cases = ["One", "Two"].map((name) => ({ name, changes: { "toll.old": 1 } }));
  expect(open({ balance: { with: "toll.gone" }, cases }).dropped).toEqual(["toll.old", "toll.gone"]);
});

test("only continuous policy can pay", () => {
  const paths = [...fields.values()].filter(canBalance).map(({ path }) => path);
  expect(paths).toEqual(["toll.rate", "toll.cap", "toll.bands.1", "toll.bands.2"]);
});

test("a new case has a name of its own, and the first has something to differ from", () => {
  expect(withNewCase([]).map(({ name }) => name)).toEqual(["Central", "Case 2"]);
  expect(withNewCase([draftCase("Case 2")]).map(({ name }) => name)).toEqual(["Case 2", "Case 3"]);
});

const sent = [draftCase("One"), draftCase("Two")];
const second = `case-${sent[1]?.id}`;

test.each([
  [["cases", "1", "name"], `${second}-name`, "Case 2: Name"],
  [["cases", "1", "changes", "toll.cap"], `${second}-changes-toll.cap`, "Case 2: Toll: toll.cap"],
  [["cases", "1", "settings", "seed"], `${second}-settings-seed`, "Case 2: Seed"],
  [["cases"], undefined, "Cases"],
  [["balance", "with"], "balance-with", "Pay for it with"],
  [["balance", "bounds"], "balance-bounds", "Pay for it with: Bounds"],
])("a fault at %j belongs to %j", (location, input, label) => {
  const placed = placeFault({ location, detail: "No." }, fields, [], sent);
  expect([placed.input, placed.label]).toEqual([input, label]);
});
