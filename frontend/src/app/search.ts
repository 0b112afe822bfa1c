/** Readers for what an address may hold. Anything of another kind reads as absent. */

export type Search = Record<string, unknown>;

export const word = (given: unknown) =>
  typeof given === "string" || typeof given === "number" ? String(given) : undefined;

export const index = (given: unknown) =>
  typeof given === "number" && Number.isInteger(given) && given >= 0 ? given : undefined;
