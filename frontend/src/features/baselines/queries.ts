import { queryOptions, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { Parameter } from "@/api/types";

export function useBaselines() {
  return useQuery({
    queryKey: ["baselines"],
    queryFn: () => answer(api.GET("/api/v1/baselines")),
    staleTime: Infinity,
  });
}

/** A baseline's title, or its id if this version does not ship it. */
export function useBaselineTitle() {
  const baselines = useBaselines().data;
  return (baseline: string) => baselines?.find(({ id }) => id === baseline)?.title ?? baseline;
}

export function baselineQuery(baseline: string) {
  return queryOptions({
    queryKey: ["baselines", baseline],
    queryFn: () =>
      answer(api.GET("/api/v1/baselines/{baseline_id}", { params: { path: { baseline_id: baseline } } })),
    staleTime: Infinity,
  });
}

export function useParameters(baseline: string) {
  return useQuery({
    queryKey: ["baselines", baseline, "parameters"],
    queryFn: () =>
      answer(
        api.GET("/api/v1/baselines/{baseline_id}/parameters", {
          params: { path: { baseline_id: baseline } },
        }),
      ) as Promise<Parameter[]>,
    staleTime: Infinity,
  });
}
