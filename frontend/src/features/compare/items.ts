/** What is compared, as the address spells it: `run:cell`, with commas between. */

export const MOST_ITEMS = 4;

export interface Item {
  runId: string;
  /** NaN if the address does not give a whole number. */
  cell: number;
  /** For a run with `balance`: the figures before the reform is paid for. */
  unfunded?: boolean;
}

export function readItems(text = ""): Item[] {
  return text.split(",").flatMap((part) => {
    const [runId = "", cell = "0", funding] = part.trim().split(":");
    const item = {
      runId,
      cell: /^\d+$/.test(cell) ? Number(cell) : Number.NaN,
      unfunded: funding === "unfunded",
    };
    return runId ? [item] : [];
  });
}

export function writeItems(items: Item[]): string | undefined {
  const parts = items.map(({ runId, cell, unfunded }) => `${runId}:${cell}${unfunded ? ":unfunded" : ""}`);
  return parts.join(",") || undefined;
}

/** A full comparison keeps its items, and the new one waits behind them until one is removed. */
export function withItem(items: Item[], item: Item): Item[] {
  const isThere = items.some((each) => writeItems([each]) === writeItems([item]));
  return isThere ? items : [...items.slice(0, MOST_ITEMS), item];
}

// Named as the editor names its drafts, so that signing out forgets it.
const KEY = "lifecourse.draft.comparison";

/** The comparison that was last open, in any tab. */
export function inProgress(): Item[] {
  try {
    return readItems(localStorage.getItem(KEY) ?? "");
  } catch {
    return [];
  }
}

export function keepInProgress(items: string | undefined): void {
  try {
    localStorage.setItem(KEY, items ?? "");
  } catch {
    // Without storage, each run's page starts a new comparison.
  }
}
