import { Link } from "@tanstack/react-router";
import { StatusBadge } from "@/features/runs/StatusBadge";
import type { Firing } from "./queries";
import classes from "./Schedules.module.css";
import { missedWords, showTimeIn } from "./words";

/** What became of one due time. */
export function Outcome({ firing, zone }: { firing: Firing; zone: string }) {
  const { run, cause } = firing;
  return (
    <>
      {run && (
        <span className={classes.whole}>
          <StatusBadge status={run.status} />{" "}
          <Link
            to="/runs/$runId"
            params={{ runId: run.id }}
            className={classes.link}
            aria-label={`Open the run due ${showTimeIn(firing.due_at, zone)}`}
            data-copy={`Run ${run.id}`}
          >
            Open the run
          </Link>
        </span>
      )}
      {cause && <span className={classes.warning}>Not run. {cause}</span>}
      {!run && !cause && "The run has been removed."}
      {firing.late && (
        <small>
          {" "}
          Late: {cause ? "tried" : "started"} {showTimeIn(firing.fired_at, zone)}. {missedWords(firing)}
        </small>
      )}
    </>
  );
}
