import type { Run } from "@/api/types";
import { STATUS_WORDS } from "@/features/runs/status";
import { type Scale, showChange, showError } from "@/format/amounts";
import type { Estimate } from "./estimates";
import classes from "./Grid.module.css";
import { layOut } from "./layout";
import { shade } from "./shading";

interface Props {
  run: Run;
  caption: string;
  /** The heading of the one column, where no axis runs across. */
  onlyColumn: string;
  estimates: Estimate[];
  /** The cells whose rows have come, though they may have none for this measure. */
  loaded: ReadonlySet<number>;
  scale: Scale;
  extent: number;
  withErrors: boolean;
  chosen: number | undefined;
  onChoose: (cell: number) => void;
}

/** One measure over a run's cells. A cell without a result shows a word, and never a number. */
export function Grid({
  run,
  caption,
  onlyColumn,
  estimates,
  loaded,
  scale,
  extent,
  withErrors,
  chosen,
  onChoose,
}: Props) {
  const { rowTitle, columnTitle, columns, panels } = layOut(run.axes, onlyColumn);
  const byCell = new Map(estimates.map((estimate) => [estimate.cell, estimate]));

  function renderCell(cell: number) {
    const estimate = byCell.get(cell);
    const status = run.cells[cell]?.status ?? "queued";
    const word = loaded.has(cell) ? "n/a" : status === "succeeded" ? "Loading" : STATUS_WORDS[status];
    return (
      <td
        key={cell}
        data-missing={estimate ? undefined : status}
        style={estimate && { background: shade(estimate.change ?? 0, extent) }}
      >
        <button type="button" aria-pressed={cell === chosen} onClick={() => onChoose(cell)}>
          {estimate ? showChange(estimate.change, scale) : word}
          {estimate && withErrors && <small> ({showError(estimate.standardError, scale)})</small>}
        </button>
      </td>
    );
  }

  return panels.map(({ title, rows }) => (
    <div key={title ?? ""} className={classes.scroller}>
      <table className={classes.grid} data-single={columns.length === 1 || undefined}>
        <caption>
          {caption}
          {title && <span> · {title}</span>}
        </caption>
        <thead>
          {columnTitle && (
            <tr>
              <td />
              <th scope="colgroup" colSpan={columns.length} className={classes.axis}>
                {columnTitle}
              </th>
            </tr>
          )}
          <tr>
            {rowTitle ? (
              <th scope="col" className={classes.axis}>
                {rowTitle}
              </th>
            ) : (
              <td />
            )}
            {columns.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ heading, cells }) => (
            <tr key={heading}>
              <th scope="row">{heading}</th>
              {cells.map(renderCell)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  ));
}
