import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { index, type Search, word } from "@/app/search";
import { VIEW_WORDS, type View } from "@/features/results/search";

export const runRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/runs/$runId",
    validateSearch: (search: Search): View => ({
      ...Object.fromEntries(VIEW_WORDS.map((name) => [name, word(search[name])])),
      cell: index(search.cell),
    }),
    remountDeps: ({ params }) => params.runId,
    component: lazyRouteComponent(() => import("./RunPage"), "RunPage"),
  }),
] as const;
