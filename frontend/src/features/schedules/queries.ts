import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { Schemas } from "@/api/types";

export type Schedule = Schemas["Schedule"];
export type Firing = Schemas["Firing"];
export type Changes = Schemas["ScheduleChanges"];

const PAGE_SIZE = 10;
const POLL_MS = 3000;

const paged = (page: number) => ({ limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
export const pathOf = (id: string) => ({ path: { schedule_id: id } });

export function useSchedules(page: number, scenarioId?: string) {
  const query = { ...paged(page), scenario_id: scenarioId };
  return useQuery({
    queryKey: ["schedules", "list", query],
    queryFn: () => answer(api.GET("/api/v1/schedules", { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: POLL_MS,
  });
}

export function useSchedule(id: string) {
  return useQuery({
    queryKey: ["schedules", id],
    queryFn: () => answer(api.GET("/api/v1/schedules/{schedule_id}", { params: pathOf(id) })),
    refetchInterval: ({ state }) => (state.data ? POLL_MS : false),
  });
}

export function useHistory(id: string, page: number) {
  const params = { ...pathOf(id), query: paged(page) };
  return useQuery({
    queryKey: ["schedules", id, "history", page],
    queryFn: () => answer(api.GET("/api/v1/schedules/{schedule_id}/history", { params })),
    placeholderData: keepPreviousData,
    refetchInterval: POLL_MS,
  });
}

/** A comparison reads both runs whole, so it is asked for again only when `stamp` says that one has moved. */
export function useChanges(id: string, runId: string, stamp: string, page = 1) {
  const params = { ...pathOf(id), query: { ...paged(page), run_id: runId } };
  return useQuery({
    queryKey: ["schedule changes", runId, stamp, page],
    queryFn: () => answer(api.GET("/api/v1/schedules/{schedule_id}/changes", { params })),
    placeholderData: (earlier) => (earlier?.run.run?.id === runId ? earlier : undefined),
    staleTime: POLL_MS,
  });
}

export function useDueTimes(rule: Schemas["ScheduleRule"]) {
  return useQuery({
    queryKey: ["due times", rule],
    queryFn: () => answer(api.POST("/api/v1/schedules/preview", { body: rule })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

/** A change to a schedule, after which all that shows schedules is read again. */
export function useScheduleChange<T>(request: () => Promise<T>) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: request,
    onSuccess: () => cache.invalidateQueries({ queryKey: ["schedules"] }),
  });
}
