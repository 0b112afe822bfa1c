import { expect, test } from "vitest";
import { placeFault } from "./faults";
import { fields } from "./parameters.fixture";
import { draftTimed } from "./timed";

test.each([
  [["changes", "toll.bands.2"], "value-toll.bands.2", "Toll: toll.bands (Band 2)"],
  [["assumptions", "taste.patience"], "value-taste.patience", "Toll: taste.patience"],
  [["toll.cap"], "value-toll.cap", "Toll: toll.cap"],
  [["axes", "toll.cap"], "axis-toll.cap", "Toll: toll.cap"],
  [["settings", "seed"], "setting-seed", "Seed"],
  [["name"], "scenario-name", "Name"],
  [["axes"], undefined, "Grid"],
  [["changes", "toll.gone"], undefined, "changes.toll.gone"],
  [[], undefined, "Scenario"],
])("a fault at %j belongs to %j and keeps its message", (location, input, label) => {
  const placed = placeFault({ location, detail: "No." }, fields);
  expect([placed.input, placed.label, placed.message]).toEqual([input, label, "No."]);
});

test.each([
  [["set", "toll.cap"], "No.", "toll.cap", "No."],
  [["phase_in_years"], "Not 'until_age'.", "phase_in_years", "Not 'until_age'."],
  [[], "until_age, 20, is before from_age, 30.", "until_age", "Last age, 20, is before first age, 30."],
  [[], "This needs a from_age.", "from_age", "This needs a first age."],
])("a fault in a timed change at %j, %j, belongs to its %j", (rest, detail, part, message) => {
  const sent = [draftTimed({}), draftTimed({})];
  const placed = placeFault({ location: ["timed_changes", "1", ...rest], detail }, fields, sent);
  expect([placed.input, placed.message]).toEqual([`timed-${sent[1]?.id}-${part}`, message]);
});
