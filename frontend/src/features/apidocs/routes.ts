import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { type Search, word } from "@/app/search";

export interface Place {
  q?: string;
  /** The operation id of the route that is open. */
  route?: string;
  example?: string;
}

export const apiDocsRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/api-docs",
    validateSearch: ({ q, route, example }: Search): Place => ({
      q: word(q),
      route: word(route),
      example: word(example),
    }),
    component: lazyRouteComponent(() => import("./ApiDocsPage"), "ApiDocsPage"),
  }),
] as const;
