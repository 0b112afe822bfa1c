import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { index, type Search, word } from "@/app/search";

export const scheduleRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/schedules",
    validateSearch: (search: Search): { page?: number; scenario?: string } => ({
      page: index(search.page) || undefined,
      scenario: word(search.scenario),
    }),
    component: lazyRouteComponent(() => import("./SchedulesPage"), "SchedulesPage"),
  }),
  createRoute({
    getParentRoute: () => root,
    path: "/schedules/$scheduleId",
    validateSearch: (search: Search): { page?: number; run?: string; cells?: number } => ({
      page: index(search.page) || undefined,
      run: word(search.run),
      cells: index(search.cells) || undefined,
    }),
    remountDeps: ({ params }) => params.scheduleId,
    component: lazyRouteComponent(() => import("./SchedulePage"), "SchedulePage"),
  }),
] as const;
