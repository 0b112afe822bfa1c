import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import { isActive } from "@/features/runs/status";

const ACTIVE_POLL_MS = 1000;
const IDLE_POLL_MS = 10_000;

export function useRuns(limit: number, offset: number) {
  return useQuery({
    queryKey: ["runs", limit, offset],
    queryFn: () => answer(api.GET("/api/v1/runs", { params: { query: { limit, offset } } })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.items.some(isActive) ? ACTIVE_POLL_MS : IDLE_POLL_MS),
  });
}
