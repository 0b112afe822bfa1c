import { queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import { isActive } from "./status";

const ACTIVE_POLL_MS = 1000;

export const runKey = (id: string) => ["run", id];

/** A run, kept current until it ends. */
export function runQuery(id: string) {
  return queryOptions({
    queryKey: runKey(id),
    queryFn: () => answer(api.GET("/api/v1/runs/{run_id}", { params: { path: { run_id: id } } })),
    refetchInterval: ({ state }) => (state.data && isActive(state.data) ? ACTIVE_POLL_MS : false),
  });
}

export const useRun = (id: string) => useQuery(runQuery(id));

export function useRunAction(id: string, action: "cancel" | "retry") {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: () =>
      answer(api.POST(`/api/v1/runs/{run_id}/${action}`, { params: { path: { run_id: id } } })),
    onSettled: () => cache.invalidateQueries({ queryKey: runKey(id) }),
  });
}
