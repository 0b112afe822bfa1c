/** Which parameters are on show. It is kept in the address. */

import { useNavigate, useSearch } from "@tanstack/react-router";
import { useState } from "react";
import type { Parameter } from "@/api/types";
import { hasWords } from "./fields";
import { browsed } from "./routes";

/** A search covers every group. Without one, the group of the parameter `group` is shown. */
export interface Browsing {
  group: Parameter | undefined;
  search: string;
}

/** A topic that has both policy and assumptions is two groups. */
export const isIn = (parameter: Parameter | undefined, group: Parameter | undefined) =>
  parameter?.group === group?.group && parameter?.role === group?.role;

/** Those that a search names come before those that only mention its words. */
export function onShow(parameters: Parameter[], { group, search }: Browsing): Parameter[] {
  if (!search.trim()) return parameters.filter((parameter) => isIn(parameter, group));
  const named = parameters.filter(({ group, label, name }) => hasWords(`${group} ${label} ${name}`, search));
  const mentioned = parameters.filter(({ group, label, description }) =>
    hasWords(`${group} ${label} ${description}`, search),
  );
  return [...new Set([...named, ...mentioned])];
}

export function useBrowsing(parameters: Parameter[], first: Parameter | undefined) {
  const [address, navigate] = [browsed(useSearch({ strict: false })), useNavigate()];
  const [browsing, setBrowsing] = useState<Browsing>({
    group: parameters.find(({ name }) => name === address.group) ?? first,
    search: address.find ?? "",
  });
  function browse(next: Browsing) {
    setBrowsing(next);
    const shown = { group: next.group?.name, find: next.search || undefined };
    navigate({ to: ".", search: (old) => ({ ...old, ...shown }), replace: true, resetScroll: false });
  }
  return [browsing, browse] as const;
}
