import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { type Search, word } from "@/app/search";

const WORDS = ["items", "ranking", "measure", "profile", "group", "side", "open"] as const;

export type CompareView = { [name in (typeof WORDS)[number]]?: string };

export const compareRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/compare",
    validateSearch: (search: Search): CompareView =>
      Object.fromEntries(WORDS.map((name) => [name, word(search[name])])),
    component: lazyRouteComponent(() => import("./ComparePage"), "ComparePage"),
  }),
] as const;
