import { Stack } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useParams } from "@tanstack/react-router";
import { ApiError } from "@/api/client";
import { RunRecord } from "@/features/audit/RunRecord";
import { useBaselines } from "@/features/baselines/queries";
import { Results } from "@/features/results/Results";
import { useOpenParts } from "@/features/results/view";
import { Columns } from "@/ui/Columns";
import { Loaded } from "@/ui/Loaded";
import { NotFound } from "@/ui/NotFound";
import { Opened } from "@/ui/opened";
import { Source } from "@/ui/Source";
import { useRun } from "./queries";
import { RunHeader } from "./RunHeader";
import { RunNotes } from "./RunNotes";
import { RunProgress } from "./RunProgress";
import { describeSource } from "./source";

export function RunPage() {
  const { runId } = useParams({ from: "/runs/$runId" });
  const query = useRun(runId);
  const baselines = useBaselines().data;
  const opened = useOpenParts();
  useDocumentTitle(`${query.data?.name ?? "Run"} · Lifecourse`);
  if (query.error instanceof ApiError && query.error.status === 404) return <NotFound what="run" />;
  return (
    <Stack>
      <Loaded query={query} what="the run">
        {(run) => (
          <Source
            lines={describeSource(
              run,
              baselines?.find(({ id }) => id === run.baseline),
            )}
          >
            <RunHeader run={run} />
            <RunProgress run={run} />
            <Columns
              aside={
                <>
                  <RunNotes run={run} />
                  <RunRecord run={run} />
                </>
              }
            >
              <Opened value={opened}>
                <Results run={run} />
              </Opened>
            </Columns>
          </Source>
        )}
      </Loaded>
    </Stack>
  );
}
