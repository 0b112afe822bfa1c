import { Anchor, Group, Paper, Progress, Stack, Text } from "@mantine/core";
import type { Run } from "@/api/types";
import { goToDetails } from "@/features/headline/details";
import { useView } from "@/features/results/view";
import { showRoughly } from "@/format/time";
import { count, digits } from "@/format/values";
import { Failure } from "@/ui/Failure";
import { useProgress } from "./queries";
import { isActive } from "./status";

const MOST_CAUSES = 3;

/** A failed cell can be hard to find in a large grid. */
function Causes({ run }: { run: Run }) {
  const [, show] = useView();
  const failed = run.cells.filter(({ status }) => status === "failed");
  return [...Map.groupBy(failed, ({ error }) => error)].slice(0, MOST_CAUSES).map(([cause, cells]) => (
    <Text key={cause}>
      <Anchor
        component="button"
        inherit
        underline="always"
        onClick={() => show({ cell: cells[0]?.cell }).then(goToDetails)}
      >
        {count(cells.length, "cell")} failed
      </Anchor>
      : {cause}
    </Text>
  ));
}

/** How far a run has come. A run that stopped short keeps saying so. */
export function RunProgress({ run }: { run: Run }) {
  const { latest, error } = useProgress(run);
  if (run.status === "succeeded") return null;
  const { total, succeeded, failed, cancelled } = latest.progress;
  const tally = [
    `${digits(succeeded, true)} of ${count(total, "cell")} finished`,
    failed > 0 && `${failed} failed`,
    cancelled > 0 && `${cancelled} cancelled`,
  ];
  const doing =
    latest.status === "queued" ? "Waiting for a worker." : "You can leave this page: the run goes on.";
  return (
    <>
      {error && <Failure title="Could not refresh the run" error={error} retries />}
      <Paper px="md" py="sm">
        <Stack gap="xs">
          <Group justify="space-between" wrap="nowrap" align="flex-start">
            <Text role="status" aria-label="Progress">
              <b>{tally.filter(Boolean).join(", ")}.</b>{" "}
              {isActive(run)
                ? (latest.activity ?? doing)
                : "Tables and downloads hold the finished cells only."}
            </Text>
            {/* Outside the status, which a screen reader would otherwise repeat at every change. */}
            {isActive(run) && latest.seconds_left !== null && !error && (
              <Text flex="none">{showRoughly(latest.seconds_left)} left</Text>
            )}
          </Group>
          {isActive(run) && <Progress value={(100 * (succeeded + failed)) / total} aria-label="Cells done" />}
          {total > 1 && <Causes run={run} />}
        </Stack>
      </Paper>
    </>
  );
}
