import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";

export const baselineRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/baselines",
    component: lazyRouteComponent(() => import("./BaselinesPage"), "BaselinesPage"),
  }),
  createRoute({
    getParentRoute: () => root,
    path: "/baselines/$baselineId",
    component: lazyRouteComponent(() => import("./BaselinePage"), "BaselinePage"),
  }),
] as const;
