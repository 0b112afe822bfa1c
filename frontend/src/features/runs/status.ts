import type { RunSummary, Status } from "@/api/types";

export const STATUS_WORDS: Record<Status, string> = {
  queued: "Waiting",
  running: "Running",
  succeeded: "Finished",
  failed: "Failed",
  cancelled: "Cancelled",
};

/** Whether any of a run's cells may still change. */
export function isActive(run: RunSummary): boolean {
  return run.progress.queued + run.progress.running > 0;
}
