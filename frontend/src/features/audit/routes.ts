import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";

export const auditRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/log",
    component: lazyRouteComponent(() => import("./LogPage"), "LogPage"),
  }),
] as const;
