import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { index, type Search, word } from "@/app/search";

export const editorRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/new",
    validateSearch: (search: Search): { baseline?: string; example?: number; copy?: string } => ({
      baseline: word(search.baseline),
      example: index(search.example),
      copy: word(search.copy),
    }),
    component: lazyRouteComponent(() => import("./EditorPage"), "EditorPage"),
  }),
] as const;
