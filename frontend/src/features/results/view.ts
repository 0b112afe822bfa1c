import { useNavigate, useSearch } from "@tanstack/react-router";

/** What the run page shows. It lives in the address, so that a link reopens the same view. */
export function useView() {
  const view = useSearch({ from: "/runs/$runId" });
  const navigate = useNavigate({ from: "/runs/$runId" });
  const show = (chosen: typeof view) =>
    navigate({ search: (before) => ({ ...before, ...chosen }), replace: true, resetScroll: false });
  return [view, show] as const;
}

/** Whether tables without a column for standard errors show them in brackets. */
export function useErrors() {
  const [view, show] = useView();
  return [
    view.errors === "shown",
    (shown: boolean) => show({ errors: shown ? "shown" : undefined }),
  ] as const;
}

/** The name asked for if it is on offer, and otherwise the first that is. */
export function offered(wanted: string | undefined, terms: Record<string, unknown>): string {
  const names = Object.keys(terms);
  return names.find((name) => name === wanted) ?? names[0] ?? "";
}
