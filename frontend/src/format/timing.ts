/** When a timed change applies, and when people learn of it, in words. */

import { count } from "./values";

export interface Timing {
  from_age?: number | null;
  until_age?: number | null;
  phase_in_years?: number | null;
  announced?: number | null;
}

function span({ from_age: first = null, until_age: last = null }: Timing): string {
  if (first === null) return last === null ? "At every age" : `Up to and including age ${last}`;
  if (last === null) return `From age ${first}, for good`;
  return first === last ? `At age ${first} only` : `From age ${first} to ${last}`;
}

export function describeTiming(timing: Timing): string {
  const { from_age, phase_in_years, announced = null } = timing;
  const phasing = phase_in_years ? `, phased in over ${count(phase_in_years, "year")}` : "";
  const notice =
    announced === null ? "Foreseen" : announced === from_age ? "A surprise" : `Announced at age ${announced}`;
  return `${span(timing)}${phasing}. ${notice}.`;
}
