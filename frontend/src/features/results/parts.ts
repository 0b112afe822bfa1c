import type { Term } from "@/api/types";
import { type Estimate, withKey } from "./estimates";

export interface Part {
  label: string;
  estimates: Estimate[];
}

/** The estimates under each value of a key, in the order of `terms`. A value without any is left out. */
export function partsBy(estimates: Estimate[], key: string, terms: Record<string, Term> = {}): Part[] {
  const found = estimates.map(({ keys }) => String(keys[key]));
  return [...new Set([...Object.keys(terms), ...found])]
    .map((name) => ({ label: terms[name]?.label ?? name, estimates: withKey(estimates, key, name) }))
    .filter((part) => part.estimates.length > 0);
}

/** The terms that `names` lists, in that order. */
export function only<T>(terms: Record<string, T> = {}, names: Iterable<string>): Record<string, T> {
  return Object.fromEntries([...names].flatMap((name) => (terms[name] ? [[name, terms[name]]] : [])));
}
