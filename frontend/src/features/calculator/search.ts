/** What the calculator was asked. It lives in the address, so that a link reopens it. Values stay as typed. */

export type Texts = Record<string, string>;

export interface Question {
  baseline?: string;
  family?: Texts;
  changes?: Texts;
  /** If given, the reform is this run's, and `changes` waits unused. */
  run?: string;
  cell?: number;
  /** How earnings vary, under the API's names. */
  varying?: Texts;
  /** The charts' tables that are open. */
  open?: string;
}

function texts(given: unknown): Texts | undefined {
  if (typeof given !== "object" || given === null || Array.isArray(given)) return undefined;
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, String(value)]));
}

export function readQuestion({
  baseline,
  run,
  cell,
  family,
  changes,
  varying,
  open,
}: Partial<Record<keyof Question, unknown>>): Question {
  return {
    baseline: baseline === undefined ? undefined : String(baseline),
    run: run === undefined ? undefined : String(run),
    cell: Number.isInteger(cell) ? Number(cell) : undefined,
    family: texts(family),
    changes: texts(changes),
    varying: texts(varying),
    open: open === undefined ? undefined : String(open),
  };
}
