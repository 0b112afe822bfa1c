import { Button } from "@mantine/core";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { answer, api } from "@/api/client";
import type { CheckKind, Run } from "@/api/types";
import { useMayWrite } from "@/features/accounts/me";
import { runKey } from "@/features/runs/queries";
import { sentenceCase } from "@/format/values";
import { ButtonLink } from "@/ui/ButtonLink";
import { Failure } from "@/ui/Failure";
import { Offer } from "@/ui/Offer";
import { Section } from "@/ui/Section";
import { CHECK_WORDS } from "./kinds";

function Check({ run, cell, kind }: { run: Run; cell: number; kind: CheckKind }) {
  const cache = useQueryClient();
  const navigate = useNavigate();
  const mayWrite = useMayWrite();
  const start = useMutation({
    mutationFn: () =>
      answer(
        api.POST("/api/v1/runs/{run_id}/checks", {
          params: { path: { run_id: run.id } },
          body: { kind, cell },
        }),
      ),
    onSuccess: (check) => {
      cache.setQueryData(runKey(check.id), check);
      return navigate({ to: "/runs/$runId", params: { runId: check.id } });
    },
  });
  const { name, action, description } = CHECK_WORDS[kind];
  const earlier = run.checks.find((link) => link.kind === kind && link.cell === cell);
  return (
    <>
      <Offer title={sentenceCase(name)} description={description}>
        {earlier && (
          <ButtonLink to="/runs/$runId" params={{ runId: earlier.run_id }} variant="filled" size="xs">
            Open the {name}
          </ButtonLink>
        )}
        {mayWrite && (
          <Button
            variant={earlier ? "default" : "filled"}
            size="xs"
            loading={start.isPending}
            onClick={() => start.mutate()}
          >
            {earlier ? "Run it again" : action}
          </Button>
        )}
      </Offer>
      {start.isError && <Failure title={`The ${name} did not start`} error={start.error} />}
    </>
  );
}

export function Checks({ run, cell }: { run: Run; cell: number }) {
  return (
    <Section
      title="Check this result"
      description="A standard error covers only the luck of the simulated households. The solver's grid and the assumptions can matter much more. Each check is a new run."
    >
      <Check run={run} cell={cell} kind="accuracy" />
      <Check run={run} cell={cell} kind="sensitivity" />
    </Section>
  );
}
