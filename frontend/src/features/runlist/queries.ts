import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { paths } from "@/api/schema";
import { isActive } from "@/features/runs/status";

const ACTIVE_POLL_MS = 1000;
const IDLE_POLL_MS = 10_000;

type Query = NonNullable<paths["/api/v1/runs"]["get"]["parameters"]["query"]>;

/** One page of runs, kept current. */
export function useRuns(query: Query, enabled = true) {
  return useQuery({
    queryKey: ["runs", query],
    queryFn: () => answer(api.GET("/api/v1/runs", { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.items.some(isActive) ? ACTIVE_POLL_MS : IDLE_POLL_MS),
    enabled,
  });
}
