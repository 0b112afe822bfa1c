import { createRoute, lazyRouteComponent } from "@tanstack/react-router";
import { root } from "@/app/root";
import { index, type Search, word } from "@/app/search";

export interface LogView {
  action?: string;
  user?: string;
  item?: string;
  /** The first and the last day, in the reader's time zone. */
  from?: string;
  to?: string;
  page?: number;
}

function day(given: unknown) {
  const isDay =
    typeof given === "string" && /^\d{4}-\d\d-\d\d$/.test(given) && !Number.isNaN(Date.parse(given));
  return isDay ? given : undefined;
}

export const auditRoutes = [
  createRoute({
    getParentRoute: () => root,
    path: "/log",
    validateSearch: (search: Search): LogView => ({
      action: word(search.action),
      user: word(search.user),
      item: word(search.item),
      from: day(search.from),
      to: day(search.to),
      page: index(search.page) || undefined,
    }),
    component: lazyRouteComponent(() => import("./LogPage"), "LogPage"),
  }),
] as const;
