/** Which headline measures a run shows. */

import type { Run, Term } from "@/api/types";
import type { Estimate } from "./estimates";

/** The headline measure that the programmes sum to. */
export const BALANCE = "budget_balance";

type Measures = Run["labels"]["measures"];

export function isElasticity(measures: Measures, name: string): boolean {
  return measures.elasticities?.[name] !== undefined;
}

/** Elasticities are on offer only where there are rows. They then come first, as the point of the run. */
export function headlineTerms(
  measures: Measures,
  headline: Pick<Estimate, "measure">[],
): Record<string, Term> {
  const found = new Set(headline.map(({ measure }) => measure));
  const terms = Object.entries(measures.headline ?? {});
  return Object.fromEntries([
    ...terms.filter(([name]) => isElasticity(measures, name) && found.has(name)),
    ...terms.filter(([name]) => !isElasticity(measures, name)),
  ]);
}
