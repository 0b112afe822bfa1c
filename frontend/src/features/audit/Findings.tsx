import { Text } from "@mantine/core";
import type { Run, Schemas } from "@/api/types";
import { describePlace } from "@/features/results/chosen";
import { count, digits, sentenceCase, unitWords } from "@/format/values";
import { Copyable } from "@/ui/Copyable";
import { Folded } from "@/ui/Folded";
import { Scroller } from "@/ui/Scroller";
import classes from "./Plain.module.css";
import type { Report } from "./queries";
import { describeEngines, describeVerdict, showApart } from "./verdicts";

const UNFUNDED = "unfunded_";

/** Either of the two runs serves, since they have the same cells and labels. */
interface Props {
  run: Run;
  report: Report;
}

function names(run: Run, stored: string, measure: string | null) {
  const table = stored.replace(UNFUNDED, "");
  const title = run.labels.tables?.[table]?.label ?? sentenceCase(table);
  return {
    table: stored.startsWith(UNFUNDED) ? `${title}, unfunded` : title,
    measure: measure && (run.labels.measures[table]?.[measure]?.label ?? sentenceCase(measure)),
  };
}

function place(run: Run, at: number): string {
  const cell = run.cells[at];
  return cell ? describePlace(run, cell) : "";
}

function Line({ run, difference }: { run: Run; difference: Schemas["Difference"] }) {
  const { largest, unit } = difference;
  const { table, measure } = names(run, difference.table, difference.measure);
  const [original, reproduction] = showApart(largest.original, largest.reproduction);
  const keys = Object.entries(largest.keys).map(([key, value]) => `${key} ${value}`.replaceAll("_", " "));
  return (
    <tr>
      <th scope="row">
        {measure} <small data-copy-column="Table">{table}</small>
      </th>
      <td className={classes.figure}>{digits(difference.cells, true)}</td>
      <td className={classes.figure}>{digits(difference.numbers, true)}</td>
      <td>
        {[sentenceCase(largest.column), ...keys].join(", ")}{" "}
        <small data-copy-column="Cell">{place(run, largest.cell)}</small>
      </td>
      <td className={classes.figure}>{original}</td>
      <td className={classes.figure}>{reproduction}</td>
      <td className={classes.whole}>{unit === "rate" ? "fraction" : unitWords(unit)}</td>
    </tr>
  );
}

function Differences({ run, report }: Props) {
  const columns = ["Measure", "Cells", "Numbers", "Largest difference", "Original", "Reproduction", "Unit"];
  const isFigure = (at: number) => ![0, 3, 6].includes(at);
  return (
    <Copyable
      title="Differences from the original"
      source={`Reproduction ${report.run_id} of run ${report.parent_id}`}
      beside={<Text fw={600}>{count(report.differences.length, "measure")} with differing numbers</Text>}
    >
      <Scroller label="Table: Differences" maxHeight="22rem">
        <table className={classes.table} aria-label="Differences from the original">
          <thead>
            <tr>
              {columns.map((column, at) => (
                <th key={column} scope="col" className={isFigure(at) ? classes.figure : undefined}>
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {report.differences.map((each) => (
              <Line key={`${each.table} ${each.measure} ${each.unit}`} run={run} difference={each} />
            ))}
          </tbody>
        </table>
      </Scroller>
    </Copyable>
  );
}

/** All that a reproduction found, apart from the verdict's title. */
export function Findings({ run, report }: Props) {
  return (
    <>
      <Text>
        {describeVerdict(report)} {describeEngines(report)}
      </Text>
      {report.causes.map((cause) => (
        <Text key={cause}>{cause}</Text>
      ))}
      {report.added_inputs.length > 0 && (
        <Folded
          summary={`Taken from today's baseline: ${count(report.added_inputs.length, "input")} newer than the original`}
        >
          <Text style={{ overflowWrap: "anywhere" }}>{report.added_inputs.join(", ")}</Text>
        </Folded>
      )}
      {report.differences.length > 0 && <Differences run={run} report={report} />}
      {(["original", "reproduction"] as const).map((side) => {
        const parts = report.unmatched
          .filter(({ only_in }) => only_in === side)
          .map((each) => {
            const { table, measure } = names(run, each.table, each.measure);
            return `${measure ? `${measure} in ${table}` : `the table ${table}`} (${count(each.rows, "row")})`;
          });
        return (
          parts.length > 0 && (
            <Text key={side}>
              <b>Only in the {side}:</b> {parts.join("; ")}.
            </Text>
          )
        );
      })}
      {report.differing_warnings.length > 0 && (
        <Text>
          <b>Warnings that differ:</b> {report.differing_warnings.join(", ").replaceAll("_", " ")}.
        </Text>
      )}
      {report.differing_cells.length > 0 && report.cells > 1 && (
        <Folded summary="The cells that differ">
          <Scroller label="The cells that differ" maxHeight="12rem">
            <Text component="ul" my={4}>
              {report.differing_cells.map((cell) => (
                <li key={cell}>{place(run, cell)}</li>
              ))}
            </Text>
          </Scroller>
        </Folded>
      )}
    </>
  );
}
