import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import type { Schemas } from "@/api/types";
import { copyOf, createScenario, editScenario, readScenario, remember } from "./queries";

export function useEdit(id: string) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: (edit: Schemas["ScenarioEdit"]) => editScenario(id, edit),
    onSuccess: (saved) => remember(cache, saved),
  });
}

/** Makes the caller a copy of their own, and opens it. */
export function useDuplicate(id: string) {
  const [cache, navigate] = [useQueryClient(), useNavigate()];
  return useMutation({
    mutationFn: async () => createScenario(copyOf((await readScenario(id)).document)),
    onSuccess: (copy) => {
      remember(cache, copy);
      return navigate({ to: "/scenarios/$scenarioId", params: { scenarioId: copy.id } });
    },
  });
}
