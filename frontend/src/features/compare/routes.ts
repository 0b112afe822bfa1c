import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { type Search, word } from "@/app/search";

export const compareRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/compare",
    validateSearch: (search: Search): { items?: string } => ({ items: word(search.items) }),
    component: lazyRouteComponent(() => import("./ComparePage"), "ComparePage"),
  }),
] as const;
