import { Text, Title } from "@mantine/core";
import type { Schemas, Status } from "@/api/types";
import { Change, NoiseKey } from "@/features/results/Change";
import { commonScale, type Estimate, readEstimate } from "@/features/results/estimates";
import { type Scale, showChange, showLevel } from "@/format/amounts";
import { Copyable } from "@/ui/Copyable";
import { Scroller } from "@/ui/Scroller";
import classes from "@/ui/Table.module.css";

type Cell = Schemas["ChangedCell"];
type Measure = Schemas["ChangedMeasure"];

const TITLE = "Headline results that changed";
const NONE = <span className={classes.quiet}>n/a</span>;

const LACKS: Record<Status, string | undefined> = {
  queued: "has not finished",
  running: "has not finished",
  failed: "failed",
  cancelled: "was cancelled",
  succeeded: undefined,
};

function note({ outcome, status_before: before, status_after: after }: Cell): string {
  const gaps = [
    before && LACKS[before] && `${LACKS[before]} in the earlier run`,
    after && LACKS[after] && `${LACKS[after]} in this run`,
  ].filter(Boolean);
  const place =
    outcome === "added" ? "New in this run. " : outcome === "removed" ? "Only in the earlier run. " : "";
  return `${place}${gaps.length ? `It ${gaps.join(" and ")}, so it cannot be compared.` : ""}`;
}

/** A difference that rounds to nothing is still a difference. */
function difference(before: number | null | undefined, after: number | null | undefined, scale: Scale) {
  if (before == null || after == null) return NONE;
  if (before === after) return <span className={classes.quiet}>None</span>;
  const step = 10 ** -scale.places / scale.factor;
  return Math.abs(after - before) < step / 2
    ? `Under ${showLevel(step, scale)}`
    : showChange(after - before, scale);
}

function MeasureRow({ measure: { measure, label, unit, national, funded, ...sides } }: { measure: Measure }) {
  const [before, after] = [sides.before, sides.after].map((values) =>
    values ? readEstimate({ measure, unit, ...values }, { national }) : undefined,
  );
  const scale = commonScale([before, after].filter((each): each is Estimate => each !== undefined));
  const units =
    scale.changeUnit === scale.unit ? scale.unit : `${scale.unit}; effects in ${scale.changeUnit}`;
  const level = (side: Estimate | undefined) =>
    side?.baseline == null ? NONE : showLevel(side.baseline, scale);
  return (
    <tr>
      <th scope="row">
        {label}
        {funded && ", funded"} {units && <span className={classes.quiet}>({units})</span>}
      </th>
      <td>{level(before)}</td>
      <td>{level(after)}</td>
      <td>
        <Change estimate={before} scale={scale} />
      </td>
      <td>
        <Change estimate={after} scale={scale} />
      </td>
      <td className={classes.change}>{difference(before?.change, after?.change, scale)}</td>
    </tr>
  );
}

export function ChangedCells({ cells }: { cells: Cell[] }) {
  if (cells.every(({ measures }) => measures.length === 0)) {
    return cells.map((cell) => (
      <Text key={cell.label}>
        {cell.label && <b>{cell.label}. </b>}
        {note(cell)}
      </Text>
    ));
  }
  return (
    <>
      <Copyable title={TITLE} beside={<Title order={3}>Headline results</Title>}>
        <Scroller label={TITLE} maxHeight="32rem">
          <table className={classes.table} aria-label={TITLE}>
            <thead>
              <tr>
                <th>Measure</th>
                <th>Baseline, earlier run</th>
                <th>Baseline, this run</th>
                <th>Effect, earlier run</th>
                <th>Effect, this run</th>
                <th>Difference in effect</th>
              </tr>
            </thead>
            {cells.map((cell) => (
              <tbody key={cell.label}>
                {(cell.label || note(cell)) && (
                  <tr>
                    <th scope="rowgroup" colSpan={6} style={{ paddingTop: "0.875rem" }}>
                      <b>{cell.label}</b> <span className={classes.quiet}>{note(cell)}</span>
                    </th>
                  </tr>
                )}
                {cell.measures.map((measure) => (
                  <MeasureRow
                    key={`${measure.funded} ${measure.measure} ${measure.unit}`}
                    measure={measure}
                  />
                ))}
              </tbody>
            ))}
          </table>
        </Scroller>
      </Copyable>
      <NoiseKey />
    </>
  );
}
