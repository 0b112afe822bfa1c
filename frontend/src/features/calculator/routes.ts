import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import type { Search } from "@/app/search";
import { readQuestion } from "./search";

export const calculatorRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/calculator",
    validateSearch: (search: Search) => readQuestion(search),
    component: lazyRouteComponent(() => import("./CalculatorPage"), "CalculatorPage"),
  }),
] as const;
