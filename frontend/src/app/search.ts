/** Readers for what an address may hold. Anything of another kind reads as absent. */

export type Search = Record<string, unknown>;

export const word = (given: unknown) =>
  typeof given === "string" || typeof given === "number" ? String(given) : undefined;

export const index = (given: unknown) =>
  typeof given === "number" && Number.isInteger(given) && given >= 0 ? given : undefined;

export const oneOf = <Name extends string>(given: unknown, names: readonly Name[]) =>
  names.find((name) => name === given);

/** Whether each word is in one of the texts, in either case, as the API's lists search. */
export function mentions(words: string | undefined, ...texts: string[]): boolean {
  const all = texts.join(" ").toLowerCase();
  return (words ?? "")
    .toLowerCase()
    .split(/\s+/)
    .every((each) => all.includes(each));
}
