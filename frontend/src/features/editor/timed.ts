/** A timed change while it is being edited, and its ages as a scenario document has them. */

import type { Timing } from "@/format/timing";
import { wholeNumber } from "./typing";

export const MAX_TIMED = 20;

/** The form's words for the fields of a timed change. */
export const TIMING_LABELS: Record<keyof Timing, string> = {
  from_age: "First age",
  until_age: "Last age",
  phase_in_years: "Years of age to phase in",
  announced: "Age when announced",
};

export interface DraftTimed extends Record<keyof Timing, string> {
  /** Stays with it when an earlier one is removed, so that its errors do too. */
  id: number;
  set: Record<string, string>;
  lasts: "permanent" | "temporary";
  notice: "foreseen" | "surprise" | "announced";
}

let lastId = 0;

export function draftTimed(set: DraftTimed["set"], timing: Timing = {}): DraftTimed {
  const text = (name: keyof Timing) => String(timing[name] ?? "");
  const announced = text("announced");
  lastId += 1;
  return {
    id: lastId,
    set,
    from_age: text("from_age"),
    until_age: text("until_age"),
    phase_in_years: text("phase_in_years"),
    announced,
    lasts: text("until_age") ? "temporary" : "permanent",
    notice: !announced ? "foreseen" : announced === text("from_age") ? "surprise" : "announced",
  };
}

/** An age that the choices call for is sent even if it is blank, so that it is refused and not ignored. */
export function timingOf(timed: DraftTimed): Timing {
  const timing: Timing = {};
  if (timed.from_age.trim()) timing.from_age = wholeNumber(timed.from_age);
  if (timed.lasts === "temporary") timing.until_age = wholeNumber(timed.until_age);
  if (timed.phase_in_years.trim()) timing.phase_in_years = wholeNumber(timed.phase_in_years);
  if (timed.notice === "announced") timing.announced = wholeNumber(timed.announced);
  // While the first age is unusable, any age will do: the refusal is then about the first age alone.
  if (timed.notice === "surprise") timing.announced = Number.isInteger(timing.from_age) ? timing.from_age : 0;
  return timing;
}

/** Whether `timing` can be put in words yet. */
export function isComplete(timing: Timing): boolean {
  return (timing.from_age ?? timing.until_age) !== undefined && Object.values(timing).every(Number.isInteger);
}
