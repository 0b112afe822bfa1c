import { Button, Group, Table, Text } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import { useState } from "react";
import type { RunSummary } from "@/api/types";
import { StatusBadge } from "@/features/runs/StatusBadge";
import { showTime } from "@/format/time";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { useRuns } from "./queries";

const PAGE_SIZE = 8;

function RunRow({ run }: { run: RunSummary }) {
  return (
    <Table.Tr>
      <Table.Td style={{ overflowWrap: "anywhere" }}>
        <Link to="/runs/$runId" params={{ runId: run.id }} style={{ color: "var(--mantine-color-anchor)" }}>
          {run.name}
        </Link>
        <Text size="xs" c="dimmed">
          {run.baseline} · {showTime(run.created_at)}
        </Text>
      </Table.Td>
      <Table.Td ta="right">
        {run.progress.succeeded} of {run.progress.total}
      </Table.Td>
      <Table.Td>
        <StatusBadge status={run.status} />
      </Table.Td>
    </Table.Tr>
  );
}

export function RecentRuns() {
  const [offset, setOffset] = useState(0);
  const runs = useRuns(PAGE_SIZE, offset);
  const total = runs.data?.total ?? 0;
  return (
    <Section title="Recent runs">
      <Loaded query={runs} what="the runs">
        {({ items }) =>
          items.length === 0 ? (
            <Text c="dimmed">Nothing has been run yet. Run a worked example, and it will be kept here.</Text>
          ) : (
            <Table>
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>Scenario</Table.Th>
                  <Table.Th w={110} ta="right">
                    Cells done
                  </Table.Th>
                  <Table.Th w={100}>Status</Table.Th>
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {items.map((run) => (
                  <RunRow key={run.id} run={run} />
                ))}
              </Table.Tbody>
            </Table>
          )
        }
      </Loaded>
      {total > PAGE_SIZE && (
        <Group gap="xs">
          <Text c="dimmed" mr="auto">
            {offset + 1} to {Math.min(offset + PAGE_SIZE, total)} of {total}
          </Text>
          <Button
            variant="default"
            size="xs"
            disabled={offset === 0}
            onClick={() => setOffset(offset - PAGE_SIZE)}
          >
            Newer
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={offset + PAGE_SIZE >= total}
            onClick={() => setOffset(offset + PAGE_SIZE)}
          >
            Older
          </Button>
        </Group>
      )}
    </Section>
  );
}
