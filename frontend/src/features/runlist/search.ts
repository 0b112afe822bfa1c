import type { RunSummary, Status } from "@/api/types";
import { index, oneOf, type Search, word } from "@/app/search";
import { STATUS_WORDS } from "@/features/runs/status";

export const STATE_WORDS: Record<RunSummary["state"], string> = {
  draft: "Draft",
  assured: "Assured",
  approved: "Approved",
};

export interface Filters {
  q?: string;
  baseline?: string;
  status?: Status;
  state?: RunSummary["state"];
  owner?: "me";
}

export interface ListView extends Filters {
  page?: number;
  /** The ids of the runs to compare, with commas between. */
  chosen?: string;
}

export const NO_FILTERS: Record<keyof Filters, undefined> = {
  q: undefined,
  baseline: undefined,
  status: undefined,
  state: undefined,
  owner: undefined,
};

const names = <Name extends string>(words: Record<Name, string>) => Object.keys(words) as Name[];

export function readListView(search: Search): ListView {
  return {
    q: word(search.q),
    baseline: word(search.baseline),
    status: oneOf(search.status, names(STATUS_WORDS)),
    state: oneOf(search.state, names(STATE_WORDS)),
    owner: oneOf(search.owner, ["me"]),
    page: index(search.page) || undefined,
    chosen: word(search.chosen),
  };
}
