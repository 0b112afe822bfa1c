import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { readListView } from "./search";

export const runListRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/runs",
    validateSearch: readListView,
    component: lazyRouteComponent(() => import("./RunsPage"), "RunsPage"),
  }),
] as const;
