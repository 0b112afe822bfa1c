import { createRoute, createRouter } from "@tanstack/react-router";
import { accountRoutes } from "@/features/accounts/routes";
import { apiDocsRoutes } from "@/features/apidocs/routes";
import { auditRoutes } from "@/features/audit/routes";
import { baselineRoutes } from "@/features/baselines/routes";
import { calculatorRoutes } from "@/features/calculator/routes";
import { compareRoutes } from "@/features/compare/routes";
import { editorRoutes } from "@/features/editor/routes";
import { HomePage } from "@/features/home/HomePage";
import { runListRoutes } from "@/features/runlist/routes";
import { runRoutes } from "@/features/runs/routes";
import { scenarioRoutes } from "@/features/scenarios/routes";
import { scheduleRoutes } from "@/features/schedules/routes";
import { Failure } from "@/ui/Failure";
import { NotFound } from "@/ui/NotFound";
import { root } from "./root";

const home = createRoute({ getParentRoute: () => root, path: "/", component: HomePage });

export const router = createRouter({
  routeTree: root.addChildren([
    home,
    ...accountRoutes,
    ...apiDocsRoutes,
    ...auditRoutes,
    ...baselineRoutes,
    ...calculatorRoutes,
    ...compareRoutes,
    ...editorRoutes,
    ...runListRoutes,
    ...runRoutes,
    ...scenarioRoutes,
    ...scheduleRoutes,
  ]),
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
