import { Anchor, Button, Stack, Text, Title } from "@mantine/core";
import { useState } from "react";
import type { Run } from "@/api/types";
import { TextLink } from "@/app/TextLink";
import { useMayWrite } from "@/features/accounts/me";
import { isActive } from "@/features/runs/status";
import { showTime } from "@/format/time";
import { Failure } from "@/ui/Failure";
import { useOpened } from "@/ui/opened";
import { Findings } from "./Findings";
import { type Report, useReproduce, useReproductions } from "./queries";
import { VERDICTS } from "./verdicts";
import { WideDialog } from "./WideDialog";

const [FEW, MOST] = [3, 200];

function Line({ run, report }: { run: Run; report: Report }) {
  const [isOpen, setOpen] = useOpened(`report ${report.run_id.slice(0, 8)}`);
  const { word, title, ink } = VERDICTS[report.verdict];
  return (
    <Text component="div">
      <Anchor component="button" inherit fw={600} c={ink} underline="always" onClick={() => setOpen(true)}>
        {word}
      </Anchor>
      , by {report.owner.name}, {showTime(report.created_at)}
      <WideDialog title={title} isOpen={isOpen} onClose={() => setOpen(false)}>
        <Findings run={run} report={report} />
        <TextLink to="/runs/$runId" params={{ runId: report.run_id }} underline="always" fz="sm">
          Open the reproduction
        </TextLink>
      </WideDialog>
    </Text>
  );
}

export function Reproductions({ run }: { run: Run }) {
  const [limit, setLimit] = useState(FEW);
  const [query, reproduce, mayWrite] = [useReproductions(run, limit), useReproduce(run), useMayWrite()];
  const { items = [], total = 0 } = query.data ?? {};
  const mayReproduce = mayWrite && !isActive(run);
  if (!mayReproduce && total === 0 && !query.isError) return null;
  return (
    <Stack gap={6} align="flex-start">
      <Title order={3}>Reproductions</Title>
      {query.isError && (
        <Failure title="Could not load the reproductions" error={query.error} retry={query.refetch} />
      )}
      {items.map((report) => (
        <Line key={report.run_id} run={run} report={report} />
      ))}
      {limit < MOST && total > limit && (
        <Anchor component="button" size="sm" onClick={() => setLimit(MOST)}>
          Show earlier ones
        </Anchor>
      )}
      {mayReproduce && (
        <>
          <Text c="dimmed">Solve the stored inputs again in a new run, and compare every number.</Text>
          <Button variant="default" loading={reproduce.isPending} onClick={() => reproduce.mutate()}>
            Reproduce
          </Button>
        </>
      )}
      {reproduce.isError && <Failure title="The reproduction did not start" error={reproduce.error} />}
    </Stack>
  );
}
