import { Table } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { answer, api } from "@/api/client";
import { useMe } from "@/features/accounts/me";
import { StatusBadge } from "@/features/runs/StatusBadge";
import { isActive } from "@/features/runs/status";
import { showTime } from "@/format/time";
import { digits } from "@/format/values";
import { Copyable } from "@/ui/Copyable";
import { Loaded } from "@/ui/Loaded";
import { Pager } from "@/ui/Pager";
import { Section } from "@/ui/Section";
import type { Saved } from "./queries";

const PAGE_SIZE = 4;
const POLL_MS = 2000;

export function ScenarioRuns({ saved }: { saved: Saved }) {
  const { page = 1 } = useSearch({ from: "/scenarios/$scenarioId" });
  const navigate = useNavigate({ from: "/scenarios/$scenarioId" });
  const hasAccounts = useMe().data?.accounts;
  const query = { scenario_id: saved.id, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE };
  const runs = useQuery({
    queryKey: ["runs", "of a scenario", query],
    queryFn: () => answer(api.GET("/api/v1/runs", { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.items.some(isActive) ? POLL_MS : false),
  });
  if (runs.data?.total === 0) {
    return (
      <Section
        title="Runs"
        description="None yet. Each run of the scenario as it is saved will be listed here."
      />
    );
  }
  return (
    <Section title="Runs">
      <Loaded query={runs} what="its runs">
        {(shown) => (
          <>
            <Copyable title={`Runs of ${saved.name}`}>
              <Table verticalSpacing={4}>
                <Table.Thead>
                  <Table.Tr>
                    <Table.Th>Run</Table.Th>
                    <Table.Th>Started</Table.Th>
                    {hasAccounts && <Table.Th>By</Table.Th>}
                    <Table.Th>Version</Table.Th>
                    <Table.Th ta="right">Cells done</Table.Th>
                    <Table.Th>Status</Table.Th>
                  </Table.Tr>
                </Table.Thead>
                <Table.Tbody>
                  {shown.items.map((run) => (
                    <Table.Tr key={run.id}>
                      <Table.Td>
                        <Link
                          to="/runs/$runId"
                          params={{ runId: run.id }}
                          style={{ color: "var(--mantine-color-anchor)" }}
                        >
                          {run.id.slice(0, 8)}
                        </Link>
                      </Table.Td>
                      <Table.Td>{showTime(run.created_at)}</Table.Td>
                      {hasAccounts && <Table.Td>{run.owner.name}</Table.Td>}
                      <Table.Td>
                        {Date.parse(run.created_at) < Date.parse(saved.updated_at) ? "Earlier" : "As saved"}
                      </Table.Td>
                      <Table.Td ta="right">
                        {digits(run.progress.succeeded, true)} of {digits(run.progress.total, true)}
                      </Table.Td>
                      <Table.Td>
                        <StatusBadge status={run.status} />
                      </Table.Td>
                    </Table.Tr>
                  ))}
                </Table.Tbody>
              </Table>
            </Copyable>
            <Pager
              what="runs"
              byAge
              shown={shown}
              turnTo={(to) => navigate({ search: (old) => ({ ...old, page: to }), resetScroll: false })}
            />
          </>
        )}
      </Loaded>
    </Section>
  );
}
