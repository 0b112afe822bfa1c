import type { Row } from "@/api/types";
import { chooseScale, type Scale } from "@/format/amounts";

/** A row of any result table. `keys` holds the columns that differ between tables, such as the age. */
export interface Estimate {
  cell: number;
  keys: Row;
  measure: string;
  unit: string;
  baseline: number | null;
  reform: number | null;
  change: number | null;
  standardError: number | null;
}

const amount = (value: unknown) => (typeof value === "number" ? value : null);

export function readEstimate(row: Row): Estimate {
  const { cell, measure, unit, baseline, reform, change, standard_error, ...keys } = row;
  return {
    cell: Number(cell),
    keys,
    measure: String(measure),
    unit: String(unit),
    baseline: amount(baseline),
    reform: amount(reform),
    change: amount(change),
    standardError: amount(standard_error),
  };
}

/** One scale for estimates that have the same unit. */
export function commonScale(estimates: Estimate[]): Scale {
  return chooseScale(
    estimates[0]?.unit ?? "",
    estimates.flatMap(({ baseline, reform }) => [baseline, reform]),
    estimates.map(({ change }) => change),
  );
}

/** The cells that have rows and no change in any, such as the one where a grid holds its own baseline. */
export function unchangedCells(estimates: Estimate[]): Set<number> {
  const cells = new Set(estimates.map(({ cell }) => cell));
  for (const { cell, change } of estimates) if (change) cells.delete(cell);
  return cells;
}
