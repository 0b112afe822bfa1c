/** Which dimensions run down and across, and which slice of the others is on show. */

import type { Dimension } from "@/features/results/layout";

/** The rows first, then the columns, then the rest. A name that is not on offer is passed over. */
export function arrange(all: Dimension[], rows?: string, columns?: string): Dimension[] {
  const named = (name: string | undefined, among: Dimension[]) => among.find((each) => each.name === name);
  const down = named(rows, all) ?? all.find(({ name }) => name !== columns) ?? all[0];
  const rest = all.filter((each) => each !== down);
  const across = named(columns, rest) ?? rest[0];
  return [down ?? [], across ?? [], rest.filter((each) => each !== across)].flat();
}

/** Which of a dimension's values a cell has. */
export function placeOf({ values }: Dimension, cell: number): number {
  return Math.floor(cell / (values[1]?.offset ?? 1)) % values.length;
}

export function offsetOf(dimension: Dimension, cell: number): number {
  return dimension.values[placeOf(dimension, cell)]?.offset ?? 0;
}

/** The further dimensions keep only the value that `cell` has. */
export function sliceThrough(arranged: Dimension[], cell: number): Dimension[] {
  return arranged.map((each, at) =>
    at < 2 ? each : { ...each, values: each.values.filter(({ offset }) => offset === offsetOf(each, cell)) },
  );
}
