import { Stack } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useParams } from "@tanstack/react-router";
import { ApiError } from "@/api/client";
import { useOpenedParts } from "@/app/address";
import { RunOrigin } from "@/features/audit/RunOrigin";
import { RunRecord } from "@/features/audit/RunRecord";
import { Results } from "@/features/results/Results";
import { Columns } from "@/ui/Columns";
import { Loaded } from "@/ui/Loaded";
import { NotFound } from "@/ui/NotFound";
import { Opened } from "@/ui/opened";
import { useRun } from "./queries";
import { RunHeader } from "./RunHeader";
import { RunNotes } from "./RunNotes";
import { RunProgress } from "./RunProgress";
import { RunSource } from "./RunSource";

export function RunPage() {
  const { runId } = useParams({ from: "/runs/$runId" });
  const query = useRun(runId);
  const opened = useOpenedParts();
  useDocumentTitle(`${query.data?.name ?? "Run"} · Lifecourse`);
  if (query.error instanceof ApiError && query.error.status === 404) return <NotFound what="run" />;
  return (
    <Stack>
      <Loaded query={query} what="the run">
        {(run) => (
          <RunSource run={run}>
            <Opened value={opened}>
              <RunHeader run={run} />
              <RunProgress run={run} />
              <RunOrigin run={run} />
              <Columns
                aside={
                  <>
                    <RunNotes run={run} />
                    <RunRecord run={run} />
                  </>
                }
              >
                <Results run={run} />
              </Columns>
            </Opened>
          </RunSource>
        )}
      </Loaded>
    </Stack>
  );
}
