import { Group, Paper, Stack, Text, Title } from "@mantine/core";
import type { Run } from "@/api/types";
import { TextLink } from "@/app/TextLink";
import { count, digits } from "@/format/values";
import { Findings } from "./Findings";
import type { Report } from "./queries";
import { VERDICTS } from "./verdicts";

function Verdict({ run, report }: { run: Run; report: Report }) {
  const { title, ink, ground } = VERDICTS[report.verdict];
  return (
    <Paper component="section" aria-label="Reproduction" style={{ borderColor: ink, overflow: "hidden" }}>
      <Group justify="space-between" px="md" py="sm" bg={ground}>
        <Title order={2} c={ink} aria-live="polite">
          {title}
        </Title>
        <TextLink to="/runs/$runId" params={{ runId: report.parent_id }} underline="always" fz="sm">
          Open the original
        </TextLink>
      </Group>
      <Stack gap="xs" px="md" py="sm">
        <Findings run={run} report={report} />
      </Stack>
    </Paper>
  );
}

/** Says, above a run's results, if they repeat another run's or were reused. */
export function RunOrigin({ run }: { run: Run }) {
  if (run.reproduction) return <Verdict run={run} report={run.reproduction} />;
  const [reused, all] = [run.cells.filter((cell) => cell.reused).length, run.cells.length];
  if (reused === 0) return null;
  const which =
    all === 1
      ? "This result was"
      : `${digits(reused, true)} of ${count(all, "cell")} ${reused === 1 ? "was" : "were"}`;
  return (
    <Text c="dimmed">
      {which} reused from the author's earlier runs, which had the same inputs and engine.
    </Text>
  );
}
