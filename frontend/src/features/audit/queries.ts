import {
  keepPreviousData,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useState } from "react";
import { answer, api } from "@/api/client";
import type { paths } from "@/api/schema";
import type { Run, Schemas } from "@/api/types";
import { runKey } from "@/features/runs/queries";

export type LogEntry = Schemas["Event"];
export type Report = Schemas["Reproduction"];
export type Step = "assure" | "withdraw" | "approve";

const POLL_MS = 1500;

const path = (run: Run) => ({ run_id: run.id });

export function useInputs(run: Run, cell: number) {
  return useQuery({
    queryKey: ["inputs", run.id, cell],
    queryFn: () =>
      answer(api.GET("/api/v1/runs/{run_id}/inputs", { params: { path: path(run), query: { cell } } })),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export function useHistory(run: Run) {
  return useInfiniteQuery({
    // Cancelling, retrying and each step of assurance change one of these.
    queryKey: ["history", run.id, run.status, run.reviews.length],
    queryFn: ({ pageParam: offset }) =>
      answer(api.GET("/api/v1/runs/{run_id}/history", { params: { path: path(run), query: { offset } } })),
    initialPageParam: 0,
    getNextPageParam: ({ offset, limit, total }) => (offset + limit < total ? offset + limit : undefined),
    placeholderData: keepPreviousData,
  });
}

export function useReproductions(run: Run, limit: number) {
  return useQuery({
    queryKey: ["reproductions", run.id, limit],
    queryFn: () =>
      answer(
        api.GET("/api/v1/runs/{run_id}/reproductions", { params: { path: path(run), query: { limit } } }),
      ),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) =>
      state.data?.items.some(({ verdict }) => verdict === "pending") ? POLL_MS : false,
  });
}

export function useLog(query: paths["/api/v1/log"]["get"]["parameters"]["query"]) {
  return useQuery({
    queryKey: ["log", query],
    queryFn: () => answer(api.GET("/api/v1/log", { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

/** Starts a reproduction and opens it. Asking again after a lost answer makes no second one. */
export function useReproduce(run: Run) {
  const [cache, navigate] = [useQueryClient(), useNavigate()];
  const [key] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"));
  return useMutation({
    mutationFn: () =>
      answer(
        api.POST("/api/v1/runs/{run_id}/reproduce", {
          params: { path: path(run), header: { "Idempotency-Key": key } },
        }),
      ),
    onSuccess: (started) => {
      cache.setQueryData(runKey(started.id), started);
      return navigate({ to: "/runs/$runId", params: { runId: started.id } });
    },
  });
}

export function useReview(run: Run) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: ({ step, note }: { step: Step; note: string }) =>
      answer(api.POST(`/api/v1/runs/{run_id}/${step}`, { params: { path: path(run) }, body: { note } })),
    // A refusal most likely means that someone else has changed the state.
    onSettled: () => cache.invalidateQueries({ queryKey: runKey(run.id) }),
  });
}
