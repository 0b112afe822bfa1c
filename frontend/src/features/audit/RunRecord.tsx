import { Button, Stack, Text } from "@mantine/core";
import type { Run } from "@/api/types";
import { showTime } from "@/format/time";
import { sentenceCase } from "@/format/values";
import { Folded } from "@/ui/Folded";
import { Loaded } from "@/ui/Loaded";
import { useOpened } from "@/ui/opened";
import { Scroller } from "@/ui/Scroller";
import { Section } from "@/ui/Section";
import { Assurance } from "./Assurance";
import { briefly, describeAction, describeDetail, describeDoer } from "./deeds";
import { Facts } from "./Facts";
import { Inputs } from "./Inputs";
import { useHistory } from "./queries";
import { Reproductions } from "./Reproductions";
import { WideDialog } from "./WideDialog";

const HASH_SHOWN = 12;

function History({ run }: { run: Run }) {
  const query = useHistory(run);
  const entries = query.data?.pages.flatMap(({ items }) => items) ?? [];
  return (
    <Loaded query={query} what="the history">
      {() => (
        <Scroller label="History of this run" maxHeight="24rem">
          <Stack gap={6} mt={6} align="flex-start">
            {entries.length === 0 && <Text c="dimmed">This run is older than the log.</Text>}
            {[...new Map(entries.map((each) => [each.id, each])).values()].map((each) => (
              <div key={each.id}>
                <Text>{describeAction(each.action).replace(" a run", " this run")}</Text>
                <Text size="xs" c="dimmed">
                  {[describeDoer(each), showTime(each.at), briefly(describeDetail(each))]
                    .filter(Boolean)
                    .join(" · ")}
                </Text>
              </div>
            ))}
            {query.hasNextPage && (
              <Button variant="default" size="xs" onClick={() => query.fetchNextPage()}>
                Show earlier entries
              </Button>
            )}
          </Stack>
        </Scroller>
      )}
    </Loaded>
  );
}

/** Who stands behind a run, and all that it takes to repeat it. */
export function RunRecord({ run }: { run: Run }) {
  const [isOpen, setOpen] = useOpened("inputs");
  const { version, engine_fingerprint, data_hashes, settings } = run.provenance;
  const seeds = run.cases.length > 0 ? run.cases.map((each) => each.settings.seed) : [settings.seed];
  const hashes = Object.entries(data_hashes).map(([name, hash]): [string, string] => [
    `${sentenceCase(name)} data`,
    `${hash.slice(0, HASH_SHOWN)}…`,
  ]);
  return (
    <>
      <Assurance run={run} />
      <Section title="Record">
        <Facts
          facts={[
            ["Author", run.owner.name],
            ["Version", `Lifecourse ${version}`],
            ["Engine", engine_fingerprint],
            ["Seed", [...new Set(seeds)].join(", ")],
            ...hashes,
          ]}
        />
        <div>
          <Button variant="default" onClick={() => setOpen(true)}>
            Show every input
          </Button>
        </div>
        <WideDialog title="Every input of this run" isOpen={isOpen} onClose={() => setOpen(false)}>
          <Inputs run={run} />
        </WideDialog>
        <Reproductions run={run} />
        <Folded summary="History">
          <History run={run} />
        </Folded>
      </Section>
    </>
  );
}
