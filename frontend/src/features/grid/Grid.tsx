import { Text } from "@mantine/core";
import { type KeyboardEvent, type SyntheticEvent, useEffect, useRef, useState } from "react";
import type { GridLayout } from "@/features/results/layout";
import { useErrors, useView } from "@/features/results/view";
import { Copyable } from "@/ui/Copyable";
import classes from "./Grid.module.css";
import { GridCell } from "./GridCell";
import { cellAfterKey } from "./keys";
import { shade } from "./shading";
import type { Shown } from "./shown";

interface Props {
  shown: Shown;
  layout: GridLayout;
  panel: GridLayout["panels"][number];
  chosen: number;
}

const DENSE_FROM = 8;

function cellOf({ target }: SyntheticEvent): number | undefined {
  const button = (target as Element).closest("button");
  return button ? Number(button.value) : undefined;
}

/** One measure over one slice. A cell without a result shows a word, and never a number. */
export function Grid({ shown, layout: { rowTitle, columnTitle, columns }, panel, chosen }: Props) {
  const { run, caption, scale, extent, content } = shown;
  const [[, show], [withErrors]] = [useView(), useErrors()];
  const [focused, setFocused] = useState<number>();
  const scroller = useRef<HTMLDivElement>(null);
  const numbers = panel.rows.map(({ cells }) => cells);
  const held = numbers.flat();
  const tabStop = [focused, chosen].find((cell) => cell !== undefined && held.includes(cell)) ?? held[0];
  const title = panel.title ? `${caption} · ${panel.title}` : caption;

  // An address can name a cell far down a large grid. Only the grid scrolls to it, and not the page.
  useEffect(() => {
    const box = scroller.current;
    const cell = box?.querySelector("[aria-pressed=true]")?.parentElement;
    if (!box || !cell) return;
    const beyond = (start: number, size: number, room: number) =>
      start + size > room ? start - room / 2 : 0;
    box.scrollTo(
      beyond(cell.offsetLeft, cell.offsetWidth, box.clientWidth),
      beyond(cell.offsetTop, cell.offsetHeight, box.clientHeight),
    );
  }, []);

  function move(event: KeyboardEvent) {
    const from = cellOf(event);
    if (from === undefined || event.altKey) return;
    const next = cellAfterKey(numbers, from, event.key, event.ctrlKey || event.metaKey);
    if (next === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelector<HTMLElement>(`button[value="${next}"]`)?.focus();
  }

  function renderCell(cell: number) {
    const own = content(cell);
    return (
      <GridCell
        key={cell}
        cell={cell}
        status={run.cells[cell]?.status ?? "queued"}
        content={own}
        scale={scale}
        colour={typeof own === "string" ? undefined : shade(own.change ?? 0, extent)}
        withError={withErrors}
        isChosen={cell === chosen}
        isTabStop={cell === tabStop}
      />
    );
  }

  const visibleCaption = (
    <Text fw={600} aria-hidden>
      {title}
    </Text>
  );
  return (
    <Copyable title={title} units={shown.units} beside={visibleCaption}>
      <div ref={scroller} className={classes.scroller}>
        <table
          className={classes.grid}
          data-single={columns.length === 1 || undefined}
          data-dense={Math.max(columns.length, numbers.length) >= DENSE_FROM || undefined}
        >
          <caption>{title}</caption>
          <thead>
            {columnTitle && (
              <tr>
                <td />
                <th scope="colgroup" colSpan={columns.length} className={classes.axis}>
                  <span>{columnTitle}</span>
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
          <tbody
            onKeyDown={move}
            onFocus={(event) => setFocused(cellOf(event))}
            onClick={(event) => show({ cell: cellOf(event) ?? chosen })}
          >
            {panel.rows.map(({ heading, cells }) => (
              <tr key={cells[0]}>
                <th scope="row">{heading}</th>
                {cells.map(renderCell)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Copyable>
  );
}
