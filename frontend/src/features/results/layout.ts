/** Where each of a run's cells stands on the page. */

import type { Axis } from "@/api/types";
import { RATE, showValue, showWithUnit, unitWords } from "@/format/values";

export interface GridLayout {
  rowTitle?: string;
  columnTitle?: string;
  columns: string[];
  /** One table for each combination of the further dimensions. */
  panels: { title?: string; rows: { heading: string; cells: number[] }[] }[];
}

/** An axis, or the cases. A cell's number is the sum of the offsets of its values. */
export interface Dimension {
  /** An axis's parameter, or `case`. */
  name: string;
  title: string;
  /** `amount` is the value itself, where it is a number. */
  values: { heading: string; words: string; offset: number; amount?: number }[];
}

export function axisTitle(axis: Axis): string {
  const unit = axis.unit === RATE ? "" : unitWords(axis.unit);
  return unit ? `${axis.label} (${unit})` : axis.label;
}

/** How many cells the axes make. */
export function points(axes: Axis[]): number {
  return axes.reduce((product, { values }) => product * values.length, 1);
}

/** The axes and then the cases. The API numbers cells with the last axis fastest, and the cases slowest. */
export function dimensions(axes: Axis[], cases: { name: string }[]): Dimension[] {
  const ofAxes = axes.map((axis, at) => ({
    name: axis.parameter,
    title: axisTitle(axis),
    values: axis.values.map((value, place) => ({
      heading: showValue(value, axis.unit),
      words: `${axis.label}, ${showWithUnit(value, axis.unit)}`,
      offset: place * points(axes.slice(at + 1)),
      amount: typeof value === "number" ? value : undefined,
    })),
  }));
  const values = cases.map(({ name }, place) => ({
    heading: name,
    words: `Case: ${name}`,
    offset: place * points(axes),
  }));
  return cases.length > 0 ? [...ofAxes, { name: "case", title: "Case", values }] : ofAxes;
}

/** Every combination of the dimensions' values. No dimensions make one, without a title. */
export function combinations(further: Dimension[]): { title?: string; offset: number }[] {
  return further.reduce<{ title?: string; offset: number }[]>(
    (before, { values }) =>
      before.flatMap(({ title, offset }) =>
        values.map((value) => ({
          title: title ? `${title} · ${value.words}` : value.words,
          offset: offset + value.offset,
        })),
      ),
    [{ offset: 0 }],
  );
}

/** The first dimension runs down and the second across. */
export function layOut([down, across, ...further]: Dimension[], onlyColumn = "Change"): GridLayout {
  const rows = down?.values ?? [{ heading: "Reform", offset: 0 }];
  const columns = across?.values ?? [{ heading: onlyColumn, offset: 0 }];
  return {
    rowTitle: down?.title,
    columnTitle: across?.title,
    columns: columns.map(({ heading }) => heading),
    panels: combinations(further).map((panel) => ({
      title: panel.title,
      rows: rows.map((row) => ({
        heading: row.heading,
        cells: columns.map((column) => panel.offset + row.offset + column.offset),
      })),
    })),
  };
}
