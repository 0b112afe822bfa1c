import { Alert, Group, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { ApiError } from "@/api/client";
import { count } from "@/format/values";
import { Loaded } from "@/ui/Loaded";
import { NotFound } from "@/ui/NotFound";
import { History } from "./History";
import { type Schedule, useHistory, useSchedule } from "./queries";
import { ScheduleActions } from "./ScheduleActions";
import classes from "./Schedules.module.css";
import { WhatChanged } from "./WhatChanged";
import { nameOf, showTimeIn, zoneWords } from "./words";

const FROM = "/schedules/$scheduleId";

function Header({ schedule }: { schedule: Schedule }) {
  const navigate = useNavigate();
  const { next_due_at: next, time_zone: zone } = schedule;
  return (
    <Group align="flex-start" gap="xs">
      <div style={{ flex: "1 1 24rem", minWidth: 0 }}>
        <Title>Schedule: {nameOf(schedule)}</Title>
        <Text c="dimmed">
          {schedule.description} · {zoneWords(zone)} · Keeps {count(schedule.keep_runs, "run")}
        </Text>
        <Text>
          <span role="status">{next ? `Next run: ${showTimeIn(next, zone)}.` : "Paused."}</span>{" "}
          {schedule.scenario_id && schedule.scenario_name && (
            <Link
              to="/scenarios/$scenarioId"
              params={{ scenarioId: schedule.scenario_id }}
              className={classes.link}
            >
              Open the scenario
            </Link>
          )}
        </Text>
      </div>
      <ScheduleActions schedule={schedule} onDeleted={() => navigate({ to: "/schedules" })} />
    </Group>
  );
}

function Body({ schedule }: { schedule: Schedule }) {
  const { page = 1, run } = useSearch({ from: FROM });
  const history = useHistory(schedule.id, page);
  const runs = history.data?.items.flatMap((firing) => firing.run ?? []) ?? [];
  const shown = run ?? runs[0]?.id;
  const stamp = [schedule.last?.run, ...runs].map((each) => `${each?.id} ${each?.finished_at}`).join();
  const progress = runs.find(({ id }) => id === shown)?.progress;
  return (
    <>
      <History schedule={schedule} query={history} shown={shown} stamp={stamp} />
      {shown && history.data && (
        <WhatChanged schedule={schedule} runId={shown} stamp={stamp} progress={progress} />
      )}
    </>
  );
}

export function SchedulePage() {
  const query = useSchedule(useParams({ from: FROM }).scheduleId);
  useDocumentTitle(`Schedule${query.data ? `: ${nameOf(query.data)}` : ""} · Lifecourse`);
  if (query.error instanceof ApiError && query.error.status === 404) return <NotFound what="schedule" />;
  return (
    <Stack>
      <Loaded query={query} what="the schedule">
        {(schedule) => (
          <>
            <Header schedule={schedule} />
            {schedule.warning && (
              <Alert color="yellow">
                {schedule.warning} {!schedule.paused && "No run can start until that changes."}
              </Alert>
            )}
            <Body schedule={schedule} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}
