import { useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { Run, TableDocument, TableName } from "@/api/types";
import { type Estimate, readEstimate } from "./estimates";

const CATCH_UP_MS = 100;

async function fetchEstimates(runId: string, table: TableName, cell?: number): Promise<Estimate[]> {
  const params = { path: { run_id: runId, table }, query: { cell } };
  const document = await answer(api.GET("/api/v1/runs/{run_id}/tables/{table}", { params }));
  return (document as TableDocument).rows.map(readEstimate);
}

/** The headline rows of all finished cells, fetched again for as long as they lag behind the run. */
export function useHeadline(run: Run) {
  const lags = (estimates: Estimate[] = []) =>
    new Set(estimates.map(({ cell }) => cell)).size < run.progress.succeeded;
  return useQuery({
    queryKey: ["table", run.id, "headline"],
    queryFn: () => fetchEstimates(run.id, "headline"),
    refetchInterval: ({ state }) => lags(state.data) && CATCH_UP_MS,
    staleTime: Infinity,
  });
}

/** One finished cell's rows, which never change. */
export function useCellTable(runId: string, table: TableName, cell: number) {
  return useQuery({
    queryKey: ["table", runId, table, { cell }],
    queryFn: () => fetchEstimates(runId, table, cell),
    staleTime: Infinity,
  });
}

export function downloadAddress(runId: string, table: TableName, format: "csv" | "txt"): string {
  return `/api/v1/runs/${encodeURIComponent(runId)}/tables/${table}?format=${format}`;
}
