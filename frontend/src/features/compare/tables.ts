/** One result table for each column, and the lines that they share. */

import { useQueries } from "@tanstack/react-query";
import type { Run, TableName, Term } from "@/api/types";
import { commonScale, type Estimate } from "@/features/results/estimates";
import { cellTableQuery } from "@/features/results/queries";
import type { Scale } from "@/format/amounts";
import { type Column, hasFigures, moneyOf } from "./columns";

/** Without estimates it has a gap, which says why. */
export interface Filled extends Column {
  estimates: Estimate[];
}

export function useTables(columns: Column[], table: TableName): Filled[] {
  const ready = columns.filter(hasFigures);
  const queries = useQueries({ queries: ready.map(({ chosen }) => cellTableQuery(chosen, table)) });
  return columns.map((column) => {
    const query = hasFigures(column) ? queries[ready.indexOf(column)] : undefined;
    if (!query || query.data) return { ...column, estimates: query?.data ?? [] };
    const gap = query.error
      ? { word: "Not loaded", cause: query.error.message, retry: query.refetch }
      : { word: "Loading", cause: "Loading the figures…" };
    return { ...column, estimates: [], gap };
  });
}

/** The terms of all the runs, in the order in which they are first met. One with two labels shows both. */
export function termsOf(
  columns: Column[],
  pick: (labels: Run["labels"]) => Record<string, Term> | undefined,
) {
  const all = columns.flatMap(({ run }) => Object.entries((run && pick(run.labels)) ?? {}));
  const joined = (name: string, part: keyof Term, between: string) =>
    [...new Set(all.filter(([other]) => other === name).map(([, term]) => term[part]))].join(between).trim();
  return Object.fromEntries(
    [...new Set(all.map(([name]) => name))].map((name): [string, Term] => [
      name,
      { label: joined(name, "label", " / "), description: joined(name, "description", " ") },
    ]),
  );
}

export const hasMixedMoney = (columns: Column[]) =>
  new Set(columns.filter(hasFigures).map(({ chosen }) => moneyOf(chosen.run))).size > 1;

const CURRENCY = /\b[A-Z]{3}\b/;

export const isMoney = (unit: string) => CURRENCY.test(unit);

/** One rounding for all. Where the columns' money differs, it names no currency: their headings do. */
export function sharedScale(columns: Column[], estimates: Estimate[]): Scale {
  const scale = commonScale(estimates);
  if (!hasMixedMoney(columns) || !isMoney(scale.unit)) return scale;
  const unit =
    `${scale.unit.replace(CURRENCY, "").replace(/\s+/g, " ").trim()} in each column's own money`.trim();
  return { ...scale, unit, changeUnit: unit };
}

export interface Line {
  label: string;
  scale: Scale;
  /** By column. */
  estimates: (Estimate | undefined)[];
}

/** One line, or one for each unit where baselines measure a thing in different ways. None if nothing matches. */
export function linesOf(columns: Filled[], label: string, matches: (estimate: Estimate) => boolean): Line[] {
  const found = columns.map(({ estimates }) => estimates.find(matches));
  const kindOf = ({ unit }: Estimate) => unit.replace(CURRENCY, "money");
  const present = found.filter((each) => each !== undefined);
  return [...new Set(present.map(kindOf))].map((kind) => ({
    label,
    scale: sharedScale(
      columns,
      present.filter((each) => kindOf(each) === kind),
    ),
    estimates: found.map((each) => (each && kindOf(each) === kind ? each : undefined)),
  }));
}
