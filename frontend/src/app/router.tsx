import { createRootRoute, createRoute, createRouter, lazyRouteComponent } from "@tanstack/react-router";
import { readQuestion } from "@/features/calculator/search";
import { HomePage } from "@/features/home/HomePage";
import { VIEW_WORDS, type View } from "@/features/results/search";
import { Failure } from "@/ui/Failure";
import { NotFound } from "@/ui/NotFound";
import { Layout } from "./Layout";

type Search = Record<string, unknown>;

const word = (given: unknown) =>
  typeof given === "string" || typeof given === "number" ? String(given) : undefined;
const index = (given: unknown) =>
  typeof given === "number" && Number.isInteger(given) && given >= 0 ? given : undefined;

const root = createRootRoute({ component: Layout });

const home = createRoute({ getParentRoute: () => root, path: "/", component: HomePage });

const editor = createRoute({
  getParentRoute: () => root,
  path: "/new",
  validateSearch: (search: Search): { baseline?: string; example?: number; copy?: string } => ({
    baseline: word(search.baseline),
    example: index(search.example),
    copy: word(search.copy),
  }),
  component: lazyRouteComponent(() => import("@/features/editor/EditorPage"), "EditorPage"),
});

const run = createRoute({
  getParentRoute: () => root,
  path: "/runs/$runId",
  validateSearch: (search: Search): View => ({
    ...Object.fromEntries(VIEW_WORDS.map((name) => [name, word(search[name])])),
    cell: index(search.cell),
  }),
  remountDeps: ({ params }) => params.runId,
  component: lazyRouteComponent(() => import("@/features/runs/RunPage"), "RunPage"),
});

const calculator = createRoute({
  getParentRoute: () => root,
  path: "/calculator",
  validateSearch: (search: Search) => readQuestion(search),
  component: lazyRouteComponent(() => import("@/features/calculator/CalculatorPage"), "CalculatorPage"),
});

export const router = createRouter({
  routeTree: root.addChildren([home, editor, run, calculator]),
  defaultNotFoundComponent: () => <NotFound what="page" />,
  defaultErrorComponent: ({ error }) => (
    <Failure title="This page could not be shown" error={error} retry={() => window.location.reload()} />
  ),
});

declare module "@tanstack/react-router" {
  interface Register {
    router: typeof router;
  }
}
