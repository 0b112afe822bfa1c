import { queryOptions, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { Funding, Run, TableDocument, TableName } from "@/api/types";
import type { Chosen } from "./chosen";
import { type Estimate, readEstimate } from "./estimates";

const CATCH_UP_MS = 100;

async function fetchEstimates(
  run: Run,
  table: TableName,
  funding?: Funding,
  cell?: number,
): Promise<Estimate[]> {
  const params = { path: { run_id: run.id, table }, query: { cell, funding } };
  const document = await answer(api.GET("/api/v1/runs/{run_id}/tables/{table}", { params }));
  return (document as TableDocument).rows.map((row) =>
    readEstimate(row, {
      national: run.labels.measures[table]?.[String(row.measure)]?.national,
      isParameter: table === "break_even" || row.measure === run.balance?.parameter,
    }),
  );
}

/** A table over all finished cells, fetched again whenever more have finished. */
export function useRunTable(run: Run, table: TableName, funding?: Funding, enabled = true) {
  const { succeeded } = run.progress;
  return useQuery({
    queryKey: ["table", run.id, table, { funding }],
    queryFn: async () => ({ succeeded, estimates: await fetchEstimates(run, table, funding) }),
    enabled,
    select: ({ estimates }) => estimates,
    refetchInterval: ({ state }) =>
      state.data !== undefined && state.data.succeeded < succeeded && CATCH_UP_MS,
    staleTime: Infinity,
  });
}

/** One finished cell's rows, which never change. */
export function cellTableQuery({ run, cell, funding }: Chosen, table: TableName) {
  return queryOptions({
    queryKey: ["table", run.id, table, { cell: cell.cell, funding }],
    queryFn: () => fetchEstimates(run, table, funding, cell.cell),
    staleTime: Infinity,
  });
}

export const useCellTable = (chosen: Chosen, table: TableName) => useQuery(cellTableQuery(chosen, table));
