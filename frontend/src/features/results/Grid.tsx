import type { Funding, Run } from "@/api/types";
import { type Scale, showLevel } from "@/format/amounts";
import { Copyable } from "@/ui/Copyable";
import { Change } from "./Change";
import { whyMissing } from "./chosen";
import type { Estimate } from "./estimates";
import classes from "./Grid.module.css";
import { dimensions, layOut } from "./layout";
import { shade } from "./shading";
import { useErrors } from "./view";

interface Props {
  run: Run;
  funding: Funding | undefined;
  caption: string;
  /** The heading of the one column, where no axis runs across. */
  onlyColumn: string;
  estimates: Estimate[];
  /** The cells whose rows have come, though they may have none for this measure. */
  loaded: ReadonlySet<number>;
  scale: Scale;
  extent: number;
  chosen: number | undefined;
  onChoose: (cell: number) => void;
}

/** One measure over a run's cells. A cell without a result shows a word, and never a number. */
export function Grid({
  run,
  funding,
  caption,
  onlyColumn,
  estimates,
  loaded,
  scale,
  extent,
  chosen,
  onChoose,
}: Props) {
  const [withErrors] = useErrors();
  const { rowTitle, columnTitle, columns, panels } = layOut(dimensions(run.axes, run.cases), onlyColumn);
  const byCell = new Map(estimates.map((estimate) => [estimate.cell, estimate]));

  function renderCell(number: number) {
    const [cell, estimate] = [run.cells[number], byCell.get(number)];
    if (!cell) return null;
    const change = <Change estimate={estimate} scale={scale} withError={withErrors} />;
    return (
      <td
        key={number}
        data-missing={estimate ? undefined : cell.status}
        style={estimate && { background: shade(estimate.change ?? 0, extent) }}
      >
        <button type="button" aria-pressed={number === chosen} onClick={() => onChoose(number)}>
          {!estimate && whyMissing({ cell, funding }, loaded.has(number))}
          {estimate && !estimate.isParameter && change}
          {estimate?.isParameter && (
            <>
              {showLevel(estimate.reform, scale)}{" "}
              <span className={classes.beneath} data-copy-column="Change">
                {change}
              </span>
            </>
          )}
        </button>
      </td>
    );
  }

  return panels.map(({ title, rows }) => (
    <Copyable key={title ?? ""} title={title ? `${caption} · ${title}` : caption}>
      <div className={classes.scroller}>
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
    </Copyable>
  ));
}
