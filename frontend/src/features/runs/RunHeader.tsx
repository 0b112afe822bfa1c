import { Button, Group, Text, Title } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Run } from "@/api/types";
import { ShareButton } from "@/features/accounts/ShareButton";
import { StateBadge } from "@/features/audit/StateBadge";
import { KIND_WORDS } from "@/features/baselines/kinds";
import { useBaselines } from "@/features/baselines/queries";
import { CHECK_WORDS } from "@/features/checks/kinds";
import { workbookAddress } from "@/features/downloads/addresses";
import { ScheduledNote } from "@/features/schedules/ScheduledNote";
import { showDuration, showTime } from "@/format/time";
import { ButtonLink } from "@/ui/ButtonLink";
import { Failure } from "@/ui/Failure";
import { useRunAction } from "./queries";
import { StatusBadge } from "./StatusBadge";
import { isActive } from "./status";

export function RunHeader({ run }: { run: Run }) {
  const about = useBaselines().data?.find(({ id }) => id === run.baseline);
  const cancel = useRunAction(run.id, "cancel");
  const retry = useRunAction(run.id, "retry");
  const facts = [
    about?.title ?? run.baseline,
    about && KIND_WORDS[about.kind],
    showTime(run.created_at),
    run.status === "succeeded" &&
      run.started_at &&
      run.finished_at &&
      `Took ${showDuration(run.started_at, run.finished_at)}`,
  ];
  return (
    <>
      <Group align="flex-start" gap="xs">
        <div style={{ flex: "1 1 24rem", minWidth: 0 }}>
          <Group gap="sm">
            <Title maw="100%">{run.name}</Title>
            <span role="status" aria-label="Status of the run">
              <StatusBadge status={run.status} />
            </span>
            <StateBadge state={run.state} />
          </Group>
          <Text c="dimmed">{facts.filter(Boolean).join(" · ")}</Text>
          <ScheduledNote run={run} />
          {run.check_of && (
            <Text>
              This {CHECK_WORDS[run.check_of.kind].name} repeats one cell of another run.{" "}
              <Link
                to="/runs/$runId"
                params={{ runId: run.check_of.run_id }}
                search={{ cell: run.check_of.cell, topic: "sure" }}
                style={{ color: "var(--mantine-color-anchor)" }}
              >
                Back to the run checked
              </Link>
            </Text>
          )}
        </div>
        {isActive(run) && (
          <Button variant="default" loading={cancel.isPending} onClick={() => cancel.mutate()}>
            Cancel
          </Button>
        )}
        {!isActive(run) && run.status !== "succeeded" && (
          <Button loading={retry.isPending} onClick={() => retry.mutate()}>
            Retry unfinished cells
          </Button>
        )}
        {run.progress.succeeded > 0 && (
          <Button component="a" href={workbookAddress(run)} download variant="default">
            Download the workbook
          </Button>
        )}
        <ShareButton kind="runs" item={run} />
        <ButtonLink to="/new" search={{ copy: run.id }}>
          Edit a copy
        </ButtonLink>
      </Group>
      {cancel.isError && isActive(run) && <Failure title="The run was not cancelled" error={cancel.error} />}
      {retry.isError && !isActive(run) && <Failure title="The run did not restart" error={retry.error} />}
    </>
  );
}
