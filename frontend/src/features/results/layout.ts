/** Where each of a run's cells stands on the page. */

import type { Axis } from "@/api/types";
import { RATE, showValue, showWithUnit, unitWords } from "@/format/values";

export interface GridLayout {
  rowTitle?: string;
  columnTitle?: string;
  columns: string[];
  /** One table for each value of the third axis. */
  panels: { title?: string; rows: { heading: string; cells: number[] }[] }[];
}

function title(axis: Axis): string {
  const unit = axis.unit === RATE ? "" : unitWords(axis.unit);
  return unit ? `${axis.label} (${unit})` : axis.label;
}

const headings = (axis: Axis) => axis.values.map((value) => showValue(value, axis.unit));

/** The first axis runs down and the second across. The API numbers cells with the last axis fastest. */
export function layOut([down, across, third]: Axis[], onlyColumn = "Change"): GridLayout {
  const rows = down ? headings(down) : ["Reform"];
  const columns = across ? headings(across) : [onlyColumn];
  const titles = third?.values.map((value) => `${third.label}, ${showWithUnit(value, third.unit)}`) ?? [
    undefined,
  ];
  return {
    rowTitle: down && title(down),
    columnTitle: across && title(across),
    columns,
    panels: titles.map((panelTitle, panel) => ({
      title: panelTitle,
      rows: rows.map((heading, row) => ({
        heading,
        cells: columns.map((_, column) => (row * columns.length + column) * titles.length + panel),
      })),
    })),
  };
}
