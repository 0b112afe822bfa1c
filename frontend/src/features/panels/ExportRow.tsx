import { Button, Group, Progress, Stack, Text } from "@mantine/core";
import { count } from "@/format/values";
import { Failure } from "@/ui/Failure";
import { FORMATS } from "./formats";
import { type Export, fileAddress, isUnderWay, useRemoveExport } from "./queries";

function stateWords({ status, activity, progress, error, rows, bytes, expires_at }: Export): string {
  if (status === "queued") return activity ?? "Waiting for a worker.";
  if (status === "running") return activity ?? `Simulating: ${Math.floor(100 * progress)}% written.`;
  if (rows === null || bytes === null) return `It failed. ${error ?? ""}`;
  const size = (bytes / 1e6).toLocaleString("en-GB", { maximumSignificantDigits: 2 });
  const until = new Date(expires_at).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return `${count(rows, "row")}, ${size} MB. Kept until ${until}.`;
}

/** One export: how far it has come, and then its file. */
export function ExportRow({ made, place }: { made: Export; place?: string }) {
  const remove = useRemoveExport(made.id);
  const title = `${place ? `${place}: ` : ""}${FORMATS[made.format].label}, ${count(made.households, "household")}`;
  return (
    <Stack role="group" aria-label={title} gap={6} pt="xs" style={{ borderTop: "var(--rule)" }}>
      <Group gap="xs">
        <Text role="status" flex="1 1 14rem">
          <b>{title}.</b> {stateWords(made)}
        </Text>
        {made.status === "succeeded" && (
          <Button component="a" href={fileAddress(made)} download size="xs">
            Download the panel
          </Button>
        )}
        <Button variant="default" size="xs" loading={remove.isPending} onClick={() => remove.mutate()}>
          {isUnderWay(made) ? "Stop" : "Remove"}
        </Button>
      </Group>
      {isUnderWay(made) && <Progress value={100 * made.progress} aria-label="Rows written" />}
      {remove.error && <Failure title="The export was not removed" error={remove.error} />}
    </Stack>
  );
}
