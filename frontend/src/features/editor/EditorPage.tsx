import { Stack, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useSearch } from "@tanstack/react-router";
import type { About, Scenario } from "@/api/types";
import { useBaselines, useParameters } from "@/features/baselines/queries";
import { useRun } from "@/features/runs/queries";
import { Loaded } from "@/ui/Loaded";
import { NotFound } from "@/ui/NotFound";
import { Editor } from "./Editor";

function WithRegistry({ baselines, scenario }: { baselines: About[]; scenario: Scenario }) {
  return (
    <Loaded query={useParameters(scenario.baseline)} what="the parameters">
      {(parameters) => <Editor baselines={baselines} parameters={parameters} scenario={scenario} />}
    </Loaded>
  );
}

function CopyOfRun({ baselines, runId }: { baselines: About[]; runId: string }) {
  return (
    <Loaded query={useRun(runId)} what="the run to copy">
      {(run) => <WithRegistry baselines={baselines} scenario={run.scenario} />}
    </Loaded>
  );
}

/** Opens the editor on what the address names: a run to copy, a worked example, or a bare baseline. */
export function EditorPage() {
  useDocumentTitle("New scenario · Lifecourse");
  const { baseline, example, copy } = useSearch({ from: "/new" });

  function open(baselines: About[]) {
    if (copy !== undefined) return <CopyOfRun baselines={baselines} runId={copy} />;
    const about = baselines.find(({ id }) => baseline === undefined || id === baseline);
    if (!about) return <NotFound what="baseline" />;
    const scenario =
      example === undefined ? { name: "", baseline: about.id } : about.examples[example]?.scenario;
    if (!scenario) return <NotFound what="example" />;
    return <WithRegistry baselines={baselines} scenario={scenario as Scenario} />;
  }

  return (
    <Stack key={JSON.stringify([baseline, example, copy])}>
      <Title>New scenario</Title>
      <Loaded query={useBaselines()} what="the baselines">
        {open}
      </Loaded>
    </Stack>
  );
}
