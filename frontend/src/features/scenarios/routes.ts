import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";

export const scenarioRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/scenarios",
    component: lazyRouteComponent(() => import("./ScenariosPage"), "ScenariosPage"),
  }),
  createRoute({
    getParentRoute: () => root,
    path: "/scenarios/$scenarioId",
    component: lazyRouteComponent(() => import("./ScenarioPage"), "ScenarioPage"),
  }),
] as const;
