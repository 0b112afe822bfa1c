import { type Scale, showChange, showError, showLevel } from "@/format/amounts";
import classes from "./ComparisonTable.module.css";
import type { Estimate } from "./estimates";

export interface Line {
  label: string;
  /** Given where the lines of a table differ in their units. */
  unit?: string;
  estimate: Estimate;
  scale: Scale;
}

function LineRow({ label, unit, estimate, scale }: Line) {
  return (
    <tr>
      <th scope="row">
        {label}
        {unit && <span className={classes.quiet}>, {unit}</span>}
      </th>
      <td>{showLevel(estimate.baseline, scale)}</td>
      <td>{showLevel(estimate.reform, scale)}</td>
      <td className={classes.change}>{showChange(estimate.change, scale)}</td>
      <td className={classes.quiet}>{showError(estimate.standardError, scale)}</td>
    </tr>
  );
}

/** Baseline, reform and the change between them, line by line. */
export function ComparisonTable({ heading, lines, total }: { heading: string; lines: Line[]; total?: Line }) {
  return (
    <div style={{ overflowX: "auto" }}>
      <table className={classes.table}>
        <thead>
          <tr>
            {[heading, "Baseline", "Reform", "Change", "Standard error"].map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((line) => (
            <LineRow key={line.label} {...line} />
          ))}
        </tbody>
        {total && (
          <tfoot>
            <LineRow {...total} />
          </tfoot>
        )}
      </table>
    </div>
  );
}
