import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { components } from "@/api/schema";

export type Export = components["schemas"]["PanelExport"];
type Request = components["schemas"]["PanelRequest"];

const ACTIVE_POLL_MS = 500;
const IDLE_POLL_MS = 60_000;
const KEY = ["panels"];

export const isUnderWay = ({ status }: Export) => status === "queued" || status === "running";

export const fileAddress = ({ id }: Export) => `/api/v1/panels/${id}/file`;

/** The exports that the server keeps, so that one outlives the page that started it. */
export function useExports() {
  return useQuery({
    queryKey: KEY,
    queryFn: async () =>
      (await answer(api.GET("/api/v1/panels", { params: { query: { limit: 200 } } }))).items,
    refetchInterval: ({ state }) => (state.data?.some(isUnderWay) ? ACTIVE_POLL_MS : IDLE_POLL_MS),
  });
}

export function useStartExport(runId: string) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: (body: Request) =>
      answer(api.POST("/api/v1/runs/{run_id}/panels", { params: { path: { run_id: runId } }, body })),
    onSuccess: () => cache.invalidateQueries({ queryKey: KEY }),
  });
}

export function useRemoveExport(id: string) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: async () => {
      const request = api.DELETE("/api/v1/panels/{panel_id}", { params: { path: { panel_id: id } } });
      // Success has no body, and an export that has already gone is as good as removed.
      const isGone = ({ ok, status }: Response) => ok || status === 404;
      await answer(request.then((result) => ({ ...result, data: isGone(result.response) || undefined })));
    },
    onSuccess: () => cache.invalidateQueries({ queryKey: KEY }),
  });
}
