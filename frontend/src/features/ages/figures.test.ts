import { expect, test } from "vitest";
import { readEstimate } from "@/features/results/estimates";
import { profileFigures } from "./figures";

const share = { cell: 0, measure: "working", unit: "share" };

test("shares are drawn as per cent, with a band of two standard errors around the change", () => {
  const rows = [
    { ...share, age: 64, baseline: 0.5, reform: 0.75, change: 0.25, standard_error: 0.0625 },
    { ...share, age: 65, baseline: null, reform: null, change: -0.125, standard_error: 0 },
  ];
  const { levels, change } = profileFigures(
    "Working",
    rows.map((row) => readEstimate(row)),
  );
  expect(levels).toMatchObject({
    yTitle: "%",
    traces: [
      { name: "Baseline", x: [64, 65], y: [50, null] },
      { name: "Reform", y: [75, null] },
    ],
  });
  expect(change).toMatchObject({
    yTitle: "percentage points",
    traces: [{ y: [12.5, -12.5] }, { y: [37.5, -12.5] }, { name: "Change", y: [25, -12.5] }],
  });
});
