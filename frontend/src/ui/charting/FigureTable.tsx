import classes from "../Table.module.css";
import type { tabulate } from "./tabulate";

/** Rows and columns have no identity but their place, and labels can repeat. */
export function FigureTable({ heading, columns, lines }: ReturnType<typeof tabulate>) {
  return (
    <table className={classes.table}>
      <thead>
        <tr>
          {[...[heading, ...columns].entries()].map(([at, label]) => (
            <th key={at} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...lines.entries()].map(([line, { label, cells }]) => (
          <tr key={line}>
            <th scope="row">{label}</th>
            {[...cells.entries()].map(([at, text]) => (
              <td key={at}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
