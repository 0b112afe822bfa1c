import { Group, Text } from "@mantine/core";
import type { RunSummary } from "@/api/types";
import { StatusBadge } from "@/features/runs/StatusBadge";
import { count, digits } from "@/format/values";

/** A run's status, and how much of a grid has figures. */
export function RunStatus({
  run: { status, progress },
  badgeLast,
}: {
  run: RunSummary;
  badgeLast?: boolean;
}) {
  const cells = count(progress.total, "cell");
  return (
    <Group gap="xs" wrap="nowrap" style={badgeLast ? { flexDirection: "row-reverse" } : undefined}>
      <StatusBadge status={status} />
      {progress.total > 1 && (
        <Text size="xs" c="dimmed" style={{ whiteSpace: "nowrap" }} data-copy-column="Cells">
          {status === "succeeded" ? cells : `${digits(progress.succeeded, true)} of ${cells}`}
        </Text>
      )}
    </Group>
  );
}
