import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { index, type Search, word } from "@/app/search";

export const accountRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/account",
    validateSearch: (given: Search): { page?: number } => ({ page: index(given.page) || undefined }),
    component: lazyRouteComponent(() => import("./AccountPage"), "AccountPage"),
  }),
  createRoute({
    getParentRoute: () => root,
    path: "/users",
    validateSearch: (given: Search): { q?: string; page?: number } => ({
      q: word(given.q),
      page: index(given.page) || undefined,
    }),
    component: lazyRouteComponent(() => import("./UsersPage"), "UsersPage"),
  }),
  createRoute({
    getParentRoute: () => root,
    path: "/sign-in",
    component: lazyRouteComponent(() => import("./SignedInPage"), "SignedInPage"),
  }),
] as const;
