/** A calculation's rows, by policy. */

import type { Calculation, CalculationRow, Policy } from "./types";

export const POLICY_WORDS: Record<Policy, string> = { baseline: "Baseline", reform: "Reform" };

export const policiesOf = ({ has_reform }: Calculation): Policy[] =>
  has_reform ? ["baseline", "reform"] : ["baseline"];

/** With a reform the plain column is the reform's, and without one it is the baseline's. */
export function read(row: CalculationRow | undefined, name: string, side: Policy | "change"): number | null {
  const column = `${name}_${side}`;
  const value = row?.[column in row ? column : name];
  return typeof value === "number" ? value : null;
}

/** What a programme adds to a family's income. */
export const signOf = ({ is_tax }: Calculation["programmes"][number]) => (is_tax ? -1 : 1);
