import { Text, Title } from "@mantine/core";
import type { Run, Schemas, Status } from "@/api/types";
import { useBaselines } from "@/features/baselines/queries";
import { Change, NoiseKey } from "@/features/results/Change";
import { commonScale, type Estimate, readEstimate } from "@/features/results/estimates";
import { useRun } from "@/features/runs/queries";
import { describeSource, oneOfEachKind, warningLines } from "@/features/runs/RunSource";
import { type Scale, showChange, showLevel } from "@/format/amounts";
import { Copyable } from "@/ui/Copyable";
import { Loaded } from "@/ui/Loaded";
import { Scroller } from "@/ui/Scroller";
import { Source } from "@/ui/Source";
import classes from "@/ui/Table.module.css";
import { Warning } from "@/ui/Warning";

type Cell = Schemas["ChangedCell"];
type Measure = Schemas["ChangedMeasure"];

const TITLE = "Headline results that changed";
const SIGN = "A positive effect on the budget balance saves money.";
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

function estimates({ measure, unit, national, before, after }: Measure, run: Run) {
  const isParameter = measure === run.balance?.parameter;
  return [before, after].map((values) =>
    values ? readEstimate({ measure, unit, ...values }, { national, isParameter }) : undefined,
  );
}

const keyOf = ({ funded, measure, unit }: Measure) => `${funded} ${measure} ${unit}`;

/** A measure is rounded alike in all the cells on the page. */
function MeasureRow({ measure, cells, run }: { measure: Measure; cells: Cell[]; run: Run }) {
  const { label, funded } = measure;
  const [before, after] = estimates(measure, run);
  const alike = cells.flatMap(({ measures }) => measures.filter((each) => keyOf(each) === keyOf(measure)));
  const scale = commonScale(
    alike.flatMap((each) => estimates(each, run)).filter((each) => each !== undefined),
  );
  const units =
    scale.changeUnit === scale.unit ? scale.unit : `${scale.unit}; effects in ${scale.changeUnit}`;
  const level = (side: Estimate | undefined) =>
    side?.baseline == null ? NONE : showLevel(side.baseline, scale);
  return (
    <tr>
      <th scope="row">
        {label}
        {funded && ", funded"}
        {units && <span className={classes.quiet}>, {units}</span>}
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

function Figures({ cells, run }: { cells: Cell[]; run: Run }) {
  const about = useBaselines().data?.find(({ id }) => id === run.baseline);
  const basis = describeSource(run, about).slice(1).filter(Boolean);
  const warnings = oneOfEachKind(run.warnings);
  return (
    <Source lines={[...basis, ...warningLines(run.warnings), SIGN]}>
      <Copyable title={TITLE} beside={<Title order={3}>Headline results</Title>}>
        <Scroller label={TITLE}>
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
                  <MeasureRow key={keyOf(measure)} measure={measure} cells={cells} run={run} />
                ))}
              </tbody>
            ))}
          </table>
        </Scroller>
      </Copyable>
      <NoiseKey />
      <Text size="xs" c="dimmed">
        {[SIGN, ...basis].join(" ")}
      </Text>
      {warnings.map((line) => (
        <Warning key={line} message={line} />
      ))}
    </Source>
  );
}

function WithRun({ cells, runId }: { cells: Cell[]; runId: string }) {
  return (
    <Loaded query={useRun(runId)} what="the results">
      {(run) => <Figures cells={cells} run={run} />}
    </Loaded>
  );
}

export function ChangedCells({ cells, runId }: { cells: Cell[]; runId: string }) {
  if (cells.every(({ measures }) => measures.length === 0)) {
    return cells.map((cell) => (
      <Text key={cell.label}>
        {cell.label && <b>{cell.label}. </b>}
        {note(cell)}
      </Text>
    ));
  }
  return <WithRun cells={cells} runId={runId} />;
}
