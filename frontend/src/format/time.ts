import { count } from "./values";

/** A moment, in the reader's time zone. */
export function showTime(iso: string): string {
  return new Date(iso).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

export function showDuration(fromIso: string, toIso: string): string {
  const seconds = Math.max(1, Math.round((Date.parse(toIso) - Date.parse(fromIso)) / 1000));
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** An estimate of a duration, no more exact than it deserves. */
export function showRoughly(seconds: number): string {
  if (seconds < 10) return "A few seconds";
  if (seconds < 55) return `About ${10 * Math.round(seconds / 10)} seconds`;
  if (seconds < 90 * 60) return `About ${count(Math.round(seconds / 60), "minute")}`;
  return `About ${count(Math.round(seconds / 1800) / 2, "hour")}`;
}
