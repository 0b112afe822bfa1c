import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";

export const apiDocsRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/api-docs",
    component: lazyRouteComponent(() => import("./ApiDocsPage"), "ApiDocsPage"),
  }),
] as const;
