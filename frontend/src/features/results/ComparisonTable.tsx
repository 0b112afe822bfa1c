import type { ReactNode } from "react";
import { type Scale, showError, showLevel } from "@/format/amounts";
import classes from "@/ui/Table.module.css";
import { Change } from "./Change";
import type { Estimate } from "./estimates";
import { Table } from "./Table";

export interface Line {
  label: string;
  unit?: string;
  estimate: Estimate;
  scale: Scale;
}

export const LEVEL_COLUMNS = [{ label: "Baseline" }, { label: "Reform" }];
export const COMPARISON_COLUMNS = [...LEVEL_COLUMNS, { label: "Change" }, { label: "Standard error" }];

/** Both are blank for a measure that is only a change. */
export function levelCells(estimate: Estimate | undefined, scale: Scale): string[] {
  if (estimate?.baseline === null && estimate.reform === null) return ["", ""];
  return [estimate?.baseline ?? null, estimate?.reform ?? null].map((level) => showLevel(level, scale));
}

export function changeCells(estimate: Estimate | undefined, scale: Scale): ReactNode[] {
  return [
    <b key="change" className={classes.change}>
      <Change estimate={estimate} scale={scale} namePoints />
    </b>,
    <span key="error" className={classes.quiet}>
      {showError(estimate?.standardError ?? null, scale)}
    </span>,
  ];
}

export function comparisonCells(estimate: Estimate | undefined, scale: Scale): ReactNode[] {
  return [...levelCells(estimate, scale), ...changeCells(estimate, scale)];
}

/** Baseline, reform and the change between them, line by line. */
export function ComparisonTable({
  title,
  heading,
  lines,
}: {
  title?: string;
  heading: string;
  lines: Line[];
}) {
  return (
    <Table
      title={title}
      heading={heading}
      columns={COMPARISON_COLUMNS}
      lines={lines.map(({ estimate, scale, ...words }) => ({
        ...words,
        cells: comparisonCells(estimate, scale),
      }))}
    />
  );
}
