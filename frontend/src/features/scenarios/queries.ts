import { keepPreviousData, type QueryClient, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { Scenario, Schemas } from "@/api/types";
import type { Filters } from "./routes";

export type Saved = Schemas["SavedScenario"];
export type Listed = Schemas["ScenarioSummary"];

const PAGE_SIZE = 20;

const ONE = "/api/v1/scenarios/{scenario_id}";
const LONGEST_NAME = 200;

export const scenarioKey = (id: string) => ["scenario", id];
export const LISTS = { queryKey: ["scenarios"] };

const at = (id: string) => ({ path: { scenario_id: id } });

export const readScenario = (id: string) => answer(api.GET(ONE, { params: at(id) }));
export const createScenario = (body: Scenario) => answer(api.POST("/api/v1/scenarios", { body }));
export const editScenario = (id: string, body: Schemas["ScenarioEdit"]) =>
  answer(api.PATCH(ONE, { params: at(id), body }));
export const deleteScenario = (id: string) => answer(api.DELETE(ONE, { params: at(id) }));

export function replaceScenario({ id, revision }: Pick<Saved, "id" | "revision">, body: Scenario) {
  return answer(api.PUT(ONE, { params: { ...at(id), header: { "If-Match": `"${revision}"` } }, body }));
}

export function copyOf(scenario: Scenario): Scenario {
  return { ...scenario, name: [...`Copy of ${scenario.name}`].slice(0, LONGEST_NAME).join("") };
}

export function remember(cache: QueryClient, saved: Saved) {
  cache.setQueryData(scenarioKey(saved.id), saved);
  return cache.invalidateQueries(LISTS);
}

/** Objects are never shared with an earlier answer, which would hide a change in the order of the axes. */
export function useScenario(id: string) {
  return useQuery({
    queryKey: scenarioKey(id),
    queryFn: () => readScenario(id),
    structuralSharing: false,
    gcTime: 1000,
  });
}

export function useScenarios({ q, baseline, owner, archived, page = 1 }: Filters) {
  const query = { q, baseline, owner_id: owner, archived, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE };
  return useQuery({
    queryKey: [...LISTS.queryKey, query],
    queryFn: () => answer(api.GET("/api/v1/scenarios", { params: { query } })),
    placeholderData: keepPreviousData,
  });
}
