import { Button, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useDisclosure, useDocumentTitle } from "@mantine/hooks";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { useMayWrite } from "@/features/accounts/me";
import { Copyable } from "@/ui/Copyable";
import { Loaded } from "@/ui/Loaded";
import { Pager } from "@/ui/Pager";
import { Outcome } from "./Outcome";
import { type Schedule, useSchedules } from "./queries";
import { ScheduleActions } from "./ScheduleActions";
import { ScheduleDialog } from "./ScheduleDialog";
import classes from "./Schedules.module.css";
import { nameOf, showTimeIn, zoneWords } from "./words";

function Row({ schedule }: { schedule: Schedule }) {
  const { last, next_due_at: next, time_zone: zone } = schedule;
  return (
    <tr>
      <th scope="row">
        <Link to="/schedules/$scheduleId" params={{ scheduleId: schedule.id }} className={classes.link}>
          {nameOf(schedule)}
        </Link>
        {schedule.warning && <small className={classes.warning}> {schedule.warning}</small>}
      </th>
      <td>
        {schedule.description} <small>{zoneWords(zone)}</small>
      </td>
      <td className={classes.whole}>{next ? showTimeIn(next, zone) : "Paused"}</td>
      <td>
        {last ? (
          <>
            <Outcome firing={last} zone={zone} /> <small>Due {showTimeIn(last.due_at, zone)}</small>
          </>
        ) : (
          "None yet"
        )}
      </td>
      <td>
        <ScheduleActions schedule={schedule} inRow />
      </td>
    </tr>
  );
}

export function SchedulesPage() {
  const { page = 1, scenario } = useSearch({ from: "/schedules" });
  const navigate = useNavigate({ from: "/schedules" });
  const query = useSchedules(page, scenario);
  const [opened, { open, close }] = useDisclosure();
  const mayWrite = useMayWrite();
  const name = query.data?.items[0]?.scenario_name;
  useDocumentTitle("Schedules · Lifecourse");
  return (
    <Stack>
      <Group justify="space-between" align="flex-start" wrap="nowrap">
        <div>
          <Title>Schedules</Title>
          <Text c="dimmed">
            Run a saved scenario overnight, and see what changed. Only you see your schedules.
          </Text>
        </div>
        {mayWrite && <Button onClick={open}>New schedule</Button>}
      </Group>
      <ScheduleDialog
        opened={opened}
        onClose={close}
        scenario={scenario && name ? { id: scenario, name } : undefined}
      />
      {scenario && (
        <Text>
          Showing one scenario’s schedules.{" "}
          <Link to="/schedules" className={classes.link}>
            Show all
          </Link>
        </Text>
      )}
      <Loaded query={query} what="the schedules">
        {({ items, ...shown }) => (
          <Paper p="md">
            {shown.total === 0 ? (
              <Text>
                There are no schedules yet.{" "}
                {mayWrite ? "Save a scenario, then choose New schedule." : "Only analysts can make one."}
              </Text>
            ) : (
              <Stack gap="sm">
                <Copyable
                  title="Schedules"
                  beside={<Text c="dimmed">Times are in each schedule’s own zone.</Text>}
                >
                  <table className={classes.table} aria-label="Schedules">
                    <thead>
                      <tr>
                        <th style={{ width: "24%" }}>Scenario</th>
                        <th style={{ width: "18%" }}>Repeats</th>
                        <th>Next run</th>
                        <th>Last run</th>
                        <td style={{ width: "13.5rem" }} />
                      </tr>
                    </thead>
                    <tbody>
                      {items.map((schedule) => (
                        <Row key={schedule.id} schedule={schedule} />
                      ))}
                    </tbody>
                  </table>
                </Copyable>
                <Pager
                  what="schedules"
                  shown={shown}
                  turnTo={(to) => navigate({ search: { scenario, page: to } })}
                />
              </Stack>
            )}
          </Paper>
        )}
      </Loaded>
    </Stack>
  );
}
