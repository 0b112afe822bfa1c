import type { Cell, Funding, Run } from "@/api/types";
import { commonScale, type Estimate, isNoise, ofCell, ofMeasure } from "@/features/results/estimates";
import { POINTS, type Scale } from "@/format/amounts";
import { count } from "@/format/values";

/** The cases at one point of the grid, with the rows of all cells. */
export interface Cases {
  run: Run;
  funding: Funding | undefined;
  first: Cell;
  later: Cell[];
  headline: Estimate[];
  differences: Estimate[];
}

/** One measure's effect in a case, and its difference from the first, with a scale for each. */
export function compare({ first, later, headline, differences }: Cases, measure: string) {
  const [effects, shifts] = [ofMeasure(headline, measure), ofMeasure(differences, measure)];
  const scale = commonScale([first, ...later].flatMap(({ cell }) => ofCell(effects, cell)));
  // Two effects in per cent differ by points.
  const differenceScale: Scale = scale.changeUnit === "%" ? { ...scale, changeUnit: POINTS } : scale;
  return {
    scale,
    differenceScale,
    effect: ({ cell }: Cell): Estimate | undefined => ofCell(effects, cell)[0],
    difference: ({ cell }: Cell): Estimate | undefined => ofCell(shifts, cell)[0],
  };
}

/** A sentence for the cases whose effect is within its noise, if there are any. */
export function describeNoise(cells: Cell[], effect: (cell: Cell) => Estimate | undefined): string {
  const noisy = cells.flatMap((cell) => effect(cell) ?? []).filter(isNoise).length;
  return noisy > 0 ? `In ${count(noisy, "case")} the change is smaller than its noise.` : "";
}

/** The cases that a range covers, and the names of those that it leaves out. */
export function describeCoverage(total: number, missing: Pick<Cell, "case">[]): string {
  if (missing.length === 0) return count(total, "case");
  const names = missing.map((cell) => `“${cell.case}”`).join(", ");
  return `${total - missing.length} of ${count(total, "case")} (without ${names})`;
}
