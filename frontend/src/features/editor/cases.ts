/** A named variant of the scenario, while it is being edited. */

import type { Settings } from "@/api/types";
import type { SectionName } from "./draft";
import { wholeNumber } from "./typing";

export const MAX_CASES = 100;
export const CASE_SECTIONS: SectionName[] = ["assumptions", "changes"];

export interface DraftCase extends Record<SectionName, Record<string, string>> {
  /** Stays with it when an earlier one is removed, so that its errors do too. */
  id: number;
  name: string;
  /** One that is missing or blank is the scenario's. */
  settings: Partial<Record<keyof Settings, string>>;
}

let lastId = 0;

export function draftCase(name: string, parts: Partial<Omit<DraftCase, "id" | "name">> = {}): DraftCase {
  lastId += 1;
  return { id: lastId, name, assumptions: {}, changes: {}, settings: {}, ...parts };
}

/** The first to be added brings the scenario itself with it, so that it has something to differ from. */
export function withNewCase(cases: DraftCase[]): DraftCase[] {
  const earlier = cases.length > 0 ? cases : [draftCase("Central")];
  let number = earlier.length + 1;
  while (earlier.some(({ name }) => name === `Case ${number}`)) number += 1;
  return [...earlier, draftCase(`Case ${number}`)];
}

export function settingTexts(given: Record<string, unknown> = {}): DraftCase["settings"] {
  return Object.fromEntries(
    Object.entries(given).map(([name, value]) => [name, String(value).trim().toLowerCase()]),
  );
}

export function ownSettings({ settings }: DraftCase): [keyof Settings, string | number][] {
  return (Object.entries(settings) as [keyof Settings, string][])
    .filter(([, text]) => text.trim())
    .map(([name, text]) => [name, name === "households" || name === "seed" ? wholeNumber(text) : text]);
}
