import type { Funding, Run, TableName } from "@/api/types";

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

/** What a downloaded table holds. */
export function describeContents(
  { progress: { succeeded, total } }: Run,
  funding: Funding | undefined,
): string {
  const cells = succeeded < total ? `${succeeded} of ${total} cells` : total > 1 && "all cells";
  return ["Unrounded", funding, cells].filter(Boolean).join(", ");
}
