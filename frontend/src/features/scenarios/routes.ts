import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { index, type Search, word } from "@/app/search";
import { type Browsed, browsed } from "@/features/editor/routes";

export interface Filters {
  q?: string;
  baseline?: string;
  owner?: string;
  archived?: true;
  /** From 1. */
  page?: number;
}

export const scenarioRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/scenarios",
    validateSearch: (search: Search): Filters => ({
      q: word(search.q),
      baseline: word(search.baseline),
      owner: word(search.owner),
      archived: search.archived === true || undefined,
      page: index(search.page) || undefined,
    }),
    component: lazyRouteComponent(() => import("./ScenariosPage"), "ScenariosPage"),
  }),
  createRoute({
    getParentRoute: () => root,
    path: "/scenarios/$scenarioId",
    validateSearch: (search: Search): Browsed & Pick<Filters, "page"> => ({
      ...browsed(search),
      page: index(search.page) || undefined,
    }),
    component: lazyRouteComponent(() => import("./ScenarioPage"), "ScenarioPage"),
  }),
] as const;
