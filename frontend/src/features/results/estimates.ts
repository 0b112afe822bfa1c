import type { Row } from "@/api/types";
import { chooseScale, parameterScale, type Scale } from "@/format/amounts";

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
  /** The standard error is only the most that it can be. */
  errorIsBound?: boolean;
  /** A total for the country. */
  national: boolean;
  /** A value of a parameter, solved for. */
  isParameter: boolean;
}

const amount = (value: unknown) => (typeof value === "number" ? value : null);

export function readEstimate(
  row: Row,
  kind: Partial<Pick<Estimate, "national" | "isParameter">> = {},
): Estimate {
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
    national: kind.national ?? false,
    isParameter: kind.isParameter ?? false,
  };
}

/** One scale for estimates that have the same unit. */
export function commonScale(estimates: Estimate[]): Scale {
  const [first] = estimates;
  const changes = estimates.map(({ change }) => change);
  if (first?.isParameter) return parameterScale(first.unit, changes);
  const levels = estimates.flatMap(({ baseline, reform }) => [baseline, reform]);
  return chooseScale(first?.unit ?? "", levels, changes, first?.national);
}

/** Whether a change is under two standard errors, and so may be the simulation's noise alone. */
export function isNoise({ change, standardError }: Estimate): boolean {
  return change !== null && Math.abs(change) < 2 * (standardError ?? 0);
}

export function ofMeasure(estimates: Estimate[], name: string): Estimate[] {
  return estimates.filter(({ measure }) => measure === name);
}

export function withKey(estimates: Estimate[], key: string, value: string): Estimate[] {
  return estimates.filter(({ keys }) => String(keys[key]) === value);
}

export function ofCell(estimates: Estimate[], cell: number): Estimate[] {
  return estimates.filter((estimate) => estimate.cell === cell);
}

/** The parts' errors are correlated, so only a bound is known for their sum's: the sum of theirs. */
export function sum(estimates: Estimate[]): Estimate | undefined {
  const add = (part: "baseline" | "reform" | "change" | "standardError") =>
    estimates.some((each) => each[part] === null)
      ? null
      : estimates.reduce((total, each) => total + (each[part] ?? 0), 0);
  const numbers = { baseline: add("baseline"), reform: add("reform"), change: add("change") };
  return (
    estimates[0] && {
      ...estimates[0],
      ...numbers,
      keys: {},
      standardError: add("standardError"),
      errorIsBound: true,
    }
  );
}

/** The cells that have rows and no change in any, such as the one where a grid holds its own baseline. */
export function unchangedCells(estimates: Estimate[]): Set<number> {
  const cells = new Set(estimates.map(({ cell }) => cell));
  for (const { cell, change } of estimates) if (change) cells.delete(cell);
  return cells;
}
