import type { ReactNode } from "react";
import type { Term } from "@/api/types";
import { POINTS, SHARE_OF_PEOPLE, showLevel } from "@/format/amounts";
import classes from "@/ui/Table.module.css";
import { Change } from "./Change";
import { LEVEL_COLUMNS, levelCells } from "./ComparisonTable";
import { commonScale, type Estimate, ofMeasure } from "./estimates";
import type { Part } from "./parts";
import { type Column, Table } from "./Table";
import { useErrors } from "./view";

interface Props {
  heading: string;
  lines: Part[];
  total?: Part;
  /** Those without a row are left out. */
  measures: Record<string, Term>;
}

interface Block extends Column {
  columns: Column[];
  cells: (estimate: Estimate | undefined) => ReactNode[];
}

/** A measure's columns: one if it is only a level or only a change, and otherwise three. */
function block(name: string, label: string, estimates: Estimate[], withError: boolean): Block {
  // A share of people is a level of its own, though it comes as a change.
  const isShare = name.startsWith("share_");
  const scale = isShare ? SHARE_OF_PEOPLE : commonScale(estimates);
  const unit = scale.unit.replace(/^thousand .*/, "thousands");
  const change = (estimate: Estimate | undefined) => (
    <b className={classes.change}>
      <Change estimate={estimate} scale={scale} signed={!isShare} withError={withError} />
    </b>
  );
  if (estimates.every(({ change }) => change === null)) {
    const columns = [{ label, unit }];
    return { label: "", columns, cells: (estimate) => [showLevel(estimate?.baseline ?? null, scale)] };
  }
  if (estimates.every(({ baseline }) => baseline === null)) {
    return { label: "", columns: [{ label, unit: scale.changeUnit }], cells: (each) => [change(each)] };
  }
  return {
    label,
    unit,
    columns: [...LEVEL_COLUMNS, { label: "Change", unit: scale.changeUnit === POINTS ? POINTS : undefined }],
    cells: (estimate) => [...levelCells(estimate, scale), change(estimate)],
  };
}

/** Groups down the side, and several measures across. */
export function CrossTable({ heading, lines, total, measures }: Props) {
  const [withErrors] = useErrors();
  const all = [...lines, ...(total ? [total] : [])].flatMap(({ estimates }) => estimates);
  const blocks = Object.entries(measures).flatMap(([name, { label }]) => {
    const own = ofMeasure(all, name);
    return own.length > 0 ? [{ name, ...block(name, label, own, withErrors) }] : [];
  });
  const line = ({ label, estimates }: Part) => ({
    label,
    cells: blocks.flatMap(({ name, cells }) => cells(ofMeasure(estimates, name)[0])),
  });
  const groups = blocks.map(({ label, unit, columns }) => ({ label, unit, span: columns.length }));
  return (
    <Table
      heading={heading}
      groups={groups.some(({ label }) => label) ? groups : undefined}
      columns={blocks.flatMap(({ columns }) => columns)}
      lines={lines.map(line)}
      total={total && line(total)}
    />
  );
}
