import { Paper, Progress, Text } from "@mantine/core";
import type { Run } from "@/api/types";
import { count } from "@/format/values";
import { isActive } from "./status";

/** How far a run has come. A run that stopped short keeps saying so. */
export function RunProgress({ run }: { run: Run }) {
  if (run.status === "succeeded") return null;
  const { total, succeeded, failed, cancelled } = run.progress;
  const tally = [
    `${succeeded} of ${count(total, "cell")} finished`,
    failed > 0 && `${failed} failed`,
    cancelled > 0 && `${cancelled} cancelled`,
  ];
  const doing =
    run.status === "queued" ? "Waiting for a worker." : "You can leave this page: the run goes on.";
  return (
    <Paper px="md" py="sm">
      <Text role="status" aria-label="Progress">
        <b>{tally.filter(Boolean).join(", ")}.</b>{" "}
        {isActive(run) ? (run.activity ?? doing) : "Tables and downloads hold the finished cells only."}
      </Text>
      {isActive(run) && (
        <Progress mt="xs" value={(100 * (succeeded + failed)) / total} aria-label="Cells done" />
      )}
    </Paper>
  );
}
