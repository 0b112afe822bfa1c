import type { Cell, Funding, Run, TableName } from "@/api/types";
import { hasNoSolution } from "@/features/results/chosen";
import { count } from "@/format/values";

export const FORMATS = { csv: "CSV", xlsx: "XLSX", json: "JSON", parquet: "Parquet", txt: "Notes" };

function address(run: Run, path: string, query: Record<string, string | number | undefined> = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  const search = given.length > 0 ? `?${new URLSearchParams(given)}` : "";
  return `/api/v1/runs/${encodeURIComponent(run.id)}/${path}${search}`;
}

export function tableAddress(
  run: Run,
  table: TableName,
  format: string,
  funding: Funding | undefined,
): string {
  return address(run, `tables/${table}`, { format, funding });
}

export function workbookAddress(run: Run): string {
  return address(run, "workbook");
}

export function briefAddress(run: Run, cell: number): string {
  return address(run, "brief", { cell });
}

/** What a downloaded table holds. A cell with no solution has no funded rows. */
export function describeContents(
  run: { progress: Pick<Run["progress"], "succeeded" | "total">; cells: Pick<Cell, "warnings">[] },
  funding: Funding | undefined,
): string {
  const { succeeded, total } = run.progress;
  const unsolved = funding === "funded" ? run.cells.filter(hasNoSolution).length : 0;
  const held = succeeded - unsolved;
  const cells = held < total ? `${held} of ${count(total, "cell")}` : total > 1 && "all cells";
  const why = unsolved > 0 ? ` (${unsolved} with no solution, in the unfunded tables only)` : "";
  return ["Unrounded", funding, cells].filter(Boolean).join(", ") + why;
}
