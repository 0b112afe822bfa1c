import type { Run } from "@/api/types";
import { type Estimate, withKey } from "@/features/results/estimates";
import { only, partsBy } from "@/features/results/parts";
import { offered } from "@/features/results/view";

export const EVERYONE = "all";
export const PERCENTILES = "welfare_percentile";

/** A table's rows under the ranking that is wanted, or else under the first that has any. */
export function ranked(run: Run, estimates: Estimate[], wanted: string | undefined) {
  const all = run.labels.rankings ?? {};
  const names = Object.keys(all).filter(
    (name) => name !== EVERYONE && name !== PERCENTILES && withKey(estimates, "ranking", name).length > 0,
  );
  const terms = only(all, names);
  const name = offered(wanted, terms);
  const groups = (ranking: string) =>
    partsBy(withKey(estimates, "ranking", ranking), "group", all[ranking]?.groups);
  return { terms, name, term: terms[name], parts: groups(name), everyone: groups(EVERYONE)[0], groups };
}
