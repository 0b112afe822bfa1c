import type { Funding } from "@/api/types";
import { commonScale, type Estimate, ofCell, ofMeasure } from "@/features/results/estimates";
import type { Scale } from "@/format/amounts";

/** The headline rows of every finished cell. Without `balance` the two sets are the same. */
export type Headlines = Record<Funding, Estimate[]>;

export interface Scaled {
  estimate: Estimate;
  scale: Scale;
}

/** A cell's figure for one measure, with the scale that rounds it as the grid does. */
export function headlineFigure(headline: Estimate[], cell: number, measure: string): Scaled | undefined {
  const overGrid = ofMeasure(headline, measure);
  const [estimate] = ofCell(overGrid, cell);
  return estimate && { estimate, scale: commonScale(overGrid) };
}
