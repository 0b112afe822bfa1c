import { type ReactNode, use } from "react";
import { Copyable } from "@/ui/Copyable";
import { Scroller } from "@/ui/Scroller";
import { SectionTitle } from "@/ui/Section";
import classes from "@/ui/Table.module.css";

export interface Column {
  label: string;
  unit?: string;
  width?: string;
}

export interface TableLine {
  label: string;
  /** Given where the lines of a table differ in their units. */
  unit?: string;
  cells: ReactNode[];
}

interface Props {
  /** For a copy. It is the section's title unless given. */
  title?: string;
  /** For a copy, if the headings do not give them. */
  units?: string;
  heading: string;
  /** Headings that span the columns beneath them. An empty label leaves its columns without one. */
  groups?: (Column & { span: number })[];
  columns: Column[];
  lines: TableLine[];
  total?: TableLine;
}

/** Lines and columns have no identity but their place, and labels can repeat. */
const inOrder = <T,>(items: T[]) => [...items.entries()];

function Line({ label, unit, cells }: TableLine) {
  return (
    <tr>
      <th scope="row">
        {label}
        {unit && <span className={classes.quiet}>, {unit}</span>}
      </th>
      {inOrder(cells).map(([at, cell]) => (
        <td key={at}>{cell}</td>
      ))}
    </tr>
  );
}

/** Labelled lines of numbers, with a button that copies them. */
export function Table({ title, units, heading, groups, columns, lines, total }: Props) {
  const name = title ?? (use(SectionTitle) || heading);
  // The columns narrow as they grow in number, to leave room for the labels.
  const width = `${Math.min(15, Math.max(11, 66 / columns.length))}%`;
  return (
    <Copyable title={name} units={units}>
      <Scroller label={`Table: ${name}`}>
        <table className={classes.table}>
          <thead>
            {groups && (
              <tr>
                <td />
                {inOrder(groups).map(([at, { label, unit, span }]) =>
                  label ? (
                    <th key={at} scope="colgroup" colSpan={span} className={classes.group}>
                      <div>
                        {label}
                        {unit && <span className={classes.quiet}>, {unit}</span>}
                      </div>
                    </th>
                  ) : (
                    <td key={at} colSpan={span} />
                  ),
                )}
              </tr>
            )}
            <tr>
              <th scope="col">{heading}</th>
              {inOrder(columns).map(([at, { label, unit, width: own }]) => (
                <th key={at} scope="col" style={{ width: own ?? width }}>
                  {label} {unit && <small>{unit}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {inOrder(lines).map(([at, line]) => (
              <Line key={at} {...line} />
            ))}
          </tbody>
          {total && (
            <tfoot>
              <Line {...total} />
            </tfoot>
          )}
        </table>
      </Scroller>
    </Copyable>
  );
}
