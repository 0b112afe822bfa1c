import { createRoute } from "@tanstack/react-router";
import { root } from "@/app/root";
import { type Search, word } from "@/app/search";
import { HomePage, type HomeView } from "./HomePage";

export const homeRoute = createRoute({
  getParentRoute: () => root,
  path: "/",
  validateSearch: (search: Search): HomeView => ({ q: word(search.q), examples: word(search.examples) }),
  component: HomePage,
});
