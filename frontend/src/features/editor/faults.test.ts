import { expect, test } from "vitest";
import { placeFault } from "./faults";
import { fields } from "./parameters.fixture";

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
