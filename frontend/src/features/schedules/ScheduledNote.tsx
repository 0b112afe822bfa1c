import { Text } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Run } from "@/api/types";
import { showTime } from "@/format/time";
import classes from "./Schedules.module.css";
import { missedWords } from "./words";

/** For a run's header. */
export function ScheduledNote({ run: { id, scheduled } }: { run: Run }) {
  if (!scheduled) return null;
  return (
    <Text>
      A schedule started this run{scheduled.late && ` late: it was due ${showTime(scheduled.due_at)}`}.{" "}
      {missedWords(scheduled)}{" "}
      {scheduled.schedule_id && (
        <Link
          to="/schedules/$scheduleId"
          params={{ scheduleId: scheduled.schedule_id }}
          search={{ run: id }}
          className={classes.link}
        >
          See what changed since the last run
        </Link>
      )}
    </Text>
  );
}
