import { queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { Run } from "@/api/types";
import { isActive } from "./status";

const ACTIVE_POLL_MS = 1000;
/** A run is fetched whole no more often than this allows: a thousand cells, every five seconds. */
const MS_PER_CELL = 5;
const LARGE_POLL_MS = 60_000;

export const runKey = (id: string) => ["run", id];

const pause = (run: Run) => run.progress.total * MS_PER_CELL;
const isLarge = (run: Run) => pause(run) > ACTIVE_POLL_MS;

/** A run, kept current until it ends. A large one lags, unless `useProgress` follows it. */
export function runQuery(id: string) {
  return queryOptions({
    queryKey: runKey(id),
    queryFn: () => answer(api.GET("/api/v1/runs/{run_id}", { params: { path: { run_id: id } } })),
    refetchInterval: ({ state: { data } }) =>
      data !== undefined && isActive(data) && (isLarge(data) ? LARGE_POLL_MS : ACTIVE_POLL_MS),
  });
}

export const useRun = (id: string) => useQuery(runQuery(id));

/** A large run's tally, every second. Its cells are fetched again only when some have changed. */
export function useProgress(run: Run) {
  const cache = useQueryClient();
  const whole = () => cache.getQueryState<Run>(runKey(run.id));
  const enabled = isLarge(run) && isActive(run);
  const query = useQuery({
    queryKey: ["progress", run.id],
    queryFn: async () => {
      const params = { path: { run_id: run.id } };
      const latest = await answer(api.GET("/api/v1/runs/{run_id}/progress", { params }));
      const { data, dataUpdatedAt = 0 } = whole() ?? {};
      const hasMoved = JSON.stringify(latest.progress) !== JSON.stringify(data?.progress);
      if (hasMoved && (!isActive(latest) || Date.now() - dataUpdatedAt >= pause(run))) {
        void cache.refetchQueries({ queryKey: runKey(run.id) }, { cancelRefetch: false });
      }
      return latest;
    },
    enabled,
    refetchInterval: ACTIVE_POLL_MS,
  });
  const isNewer = enabled && query.dataUpdatedAt > (whole()?.dataUpdatedAt ?? 0);
  return { latest: (isNewer && query.data) || run, error: enabled ? query.error : null };
}

export function useRunAction(id: string, action: "cancel" | "retry") {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: () =>
      answer(api.POST(`/api/v1/runs/{run_id}/${action}`, { params: { path: { run_id: id } } })),
    onSettled: () => cache.invalidateQueries({ queryKey: runKey(id) }),
  });
}
