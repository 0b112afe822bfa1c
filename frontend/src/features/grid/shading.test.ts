import { expect, test } from "vitest";
import { shade } from "./shading";

const channels = (colour: string) => (colour.match(/\d+/g) ?? []).map(Number) as [number, number, number];

test("no change is white, even where nothing changes at all", () => {
  expect([shade(0, 5), shade(0, 0)]).toEqual(["rgb(255, 255, 255)", "rgb(255, 255, 255)"]);
});

test("rises are blue and falls are orange, more so as they grow", () => {
  const blueness = (change: number) => channels(shade(change, 10))[2] - channels(shade(change, 10))[0];
  const ladder = [-10, -5, 0, 5, 10].map(blueness);
  expect(ladder).toEqual(ladder.toSorted((one, other) => one - other));
  expect(ladder.map(Math.sign)).toEqual([-1, -1, 0, 1, 1]);
  expect(new Set(ladder).size).toBe(5);
});
