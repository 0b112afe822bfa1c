import { count } from "@/format/values";
import type { Changes, Firing, Schedule } from "./queries";

export const zoneWords = (zone: string) => zone.replaceAll("_", " ");

export function nameOf(schedule: Schedule): string {
  return (
    schedule.scenario_name ?? (schedule.scenario_id ? "A scenario no longer shared" : "A deleted scenario")
  );
}

/** A moment on the clocks of a schedule's zone, whatever the reader's. */
export function showTimeIn(iso: string, timeZone: string): string {
  const moment = new Date(iso);
  try {
    const part = (options: Intl.DateTimeFormatOptions) =>
      moment.toLocaleString("en-GB", { timeZone, ...options });
    return `${part({ weekday: "short" })} ${part({ dateStyle: "medium", timeStyle: "short" })}`;
  } catch {
    return `${showTimeIn(iso, "UTC")} UTC`; // The server may know a zone that is newer than the browser.
  }
}

export function missedWords({ missed }: Pick<Firing, "missed">): string {
  return missed ? `${count(missed, "earlier time")} ${missed === 1 ? "was" : "were"} missed.` : "";
}

/** What changed, in a line. It says that nothing did only on the server's word. */
export function changeWords({
  since,
  verdict,
  inputs,
  cells,
}: Pick<Changes, "since" | "verdict" | "inputs" | "cells">): string {
  if (!since) return "No earlier run to compare with.";
  if (verdict === "same") return "Nothing changed.";
  const { changed = 0, unknown = 0, added = 0, removed = 0, same = 0 } = cells;
  const isSingle = changed + unknown + added + removed + same === 1;
  const parts = [
    inputs.length ? `${count(inputs.length, "input")} changed` : "The inputs are the same",
    changed && (isSingle ? "The results changed" : `Results changed in ${count(changed, "cell")}`),
    same && (isSingle ? "The results are the same" : `Results are the same in ${count(same, "cell")}`),
    added && `${count(added, "cell")} added`,
    removed && `${count(removed, "cell")} removed`,
    unknown && `${isSingle ? "The results" : count(unknown, "cell")} cannot be compared`,
  ];
  return `${parts.filter(Boolean).join(". ")}.`;
}
