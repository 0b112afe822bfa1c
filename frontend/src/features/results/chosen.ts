import type { Balance, Cell, Funding, Run } from "@/api/types";
import { STATUS_WORDS } from "@/features/runs/status";
import { showValue, showWithUnit } from "@/format/values";

/** The cell on show, and which set of its tables. A run without `balance` has one set, and no `funding`. */
export interface Chosen {
  run: Run;
  cell: Cell;
  funding: Funding | undefined;
}

export function hasNoSolution(cell: Pick<Cell, "warnings">): boolean {
  return cell.warnings.some(({ code }) => code === "no_balance");
}

/** An experiment on behaviour is not the costing of a policy. */
export function isExperiment(cell: Pick<Cell, "warnings">): boolean {
  return cell.warnings.some(({ code }) => code === "surprise" || code === "elasticities");
}

/** Why a cell has no figure, in a word or two. `hasRows` if it has figures for other measures. */
export function whyMissing({ cell, funding }: Omit<Chosen, "run">, hasRows: boolean): string {
  if (hasRows) return "n/a";
  if (cell.status !== "succeeded") return STATUS_WORDS[cell.status];
  return funding === "funded" && hasNoSolution(cell) ? "No solution" : "Loading";
}

/** Where a cell stands in its run's grid. */
export function describePlace(run: Run, cell: Cell): string {
  const places = run.axes.map(
    ({ parameter, label, unit }) => `${label}, ${showWithUnit(cell.coordinates[parameter] ?? "", unit)}`,
  );
  return [...places, ...(cell.case === null ? [] : [`Case: ${cell.case}`])].join(" · ");
}

/** Which of its two sets of tables a run with `balance` is showing. */
export function describeFunding({ run, funding }: Omit<Chosen, "cell">): string | undefined {
  if (!run.balance) return undefined;
  return funding === "funded"
    ? `Funded: these figures include the change in ${run.balance.label}.`
    : `Unfunded: these figures leave ${run.balance.label} as it was.`;
}

export function describeBounds({ lowest, highest, unit }: Balance): string {
  return `between ${showValue(lowest, unit)} and ${showWithUnit(highest, unit)}`;
}
