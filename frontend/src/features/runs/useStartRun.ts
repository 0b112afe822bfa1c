import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useRef } from "react";
import { answer, api } from "@/api/client";
import type { Scenario } from "@/api/types";
import { runKey } from "./queries";

/** A saved scenario, which runs only if it is still at this revision. */
type Revision = { id: string; revision: number };

function send(source: Scenario | Revision, key: string) {
  const headers = { "Idempotency-Key": key };
  if (!("revision" in source)) return api.POST("/api/v1/runs", { body: source, headers });
  return api.POST("/api/v1/scenarios/{scenario_id}/runs", {
    params: { path: { scenario_id: source.id }, header: { "If-Match": `"${source.revision}"` } },
    headers,
  });
}

/** Starts a run and opens its page. Sending a scenario again after a lost answer makes no second run. */
export function useStartRun() {
  const cache = useQueryClient();
  const navigate = useNavigate();
  const last = useRef({ document: "", key: "" });
  return useMutation({
    mutationFn: (scenario: Scenario | Revision) => {
      const document = JSON.stringify(scenario);
      if (document !== last.current.document) {
        // `randomUUID` is missing from pages that another machine serves over plain HTTP.
        last.current = { document, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
      }
      return answer(send(scenario, last.current.key));
    },
    onSuccess: (run) => {
      cache.setQueryData(runKey(run.id), run);
      return navigate({ to: "/runs/$runId", params: { runId: run.id } });
    },
  });
}
