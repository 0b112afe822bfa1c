import { Button, Group, Text } from "@mantine/core";
import type { Status } from "@/api/types";
import { briefAddress } from "@/features/downloads/addresses";
import { DownloadMenu } from "@/features/downloads/DownloadMenu";
import { NoiseKey } from "@/features/results/Change";
import { type Chosen, describeFunding, describePlace, hasNoSolution } from "@/features/results/chosen";
import { ofCell } from "@/features/results/estimates";
import { isElasticity } from "@/features/results/measures";
import { Failure } from "@/ui/Failure";
import { Section } from "@/ui/Section";
import { Source } from "@/ui/Source";
import { Elasticities } from "./Elasticities";
import type { Headlines } from "./figures";
import { HeadlineTables } from "./HeadlineTables";
import { Sentence } from "./Sentence";
import { Topics } from "./Topics";

const NO_FIGURES: Partial<Record<Status, string>> = {
  queued: "This cell is waiting its turn. Its figures will appear here.",
  running: "This cell is being solved. Its figures will appear here.",
  cancelled: "This cell was cancelled, so it has no figures.",
  succeeded: "Loading this cell's figures…",
};

/** Everything about one cell of the grid, or why it has nothing to show. */
export function CellDetail({ chosen: wanted, headlines }: { chosen: Chosen; headlines: Headlines }) {
  const { run, cell } = wanted;
  const chosen: Chosen = hasNoSolution(cell) ? { ...wanted, funding: "unfunded" } : wanted;
  const own = ofCell(headlines[chosen.funding ?? "unfunded"], cell.cell);
  // The two sets come separately, and half a headline would read as a whole one.
  const isReady =
    cell.status === "succeeded" &&
    ofCell(headlines.unfunded, cell.cell).length > 0 &&
    (hasNoSolution(cell) || ofCell(headlines.funded, cell.cell).length > 0);
  const hasElasticities = own.some(({ measure }) => isElasticity(run.labels.measures, measure));
  const actions = (
    <Group gap="xs">
      <Button component="a" href={briefAddress(run, cell.cell)} target="_blank" variant="default" size="xs">
        Open the brief
      </Button>
      {run.cells.length === 1 && <DownloadMenu run={run} table="headline" funding={chosen.funding} />}
    </Group>
  );
  const place = describePlace(run, cell);
  return (
    <Source lines={[place && `Cell ${cell.cell}: ${place}`]}>
      {isReady && hasElasticities && (
        <Source lines={[describeFunding(chosen)]}>
          <Elasticities chosen={chosen} />
        </Source>
      )}
      <Section title="Headline figures" description={place} action={isReady && actions}>
        {isReady && (
          <>
            <Sentence run={run} cell={cell} headlines={headlines} />
            <HeadlineTables run={run} cell={cell} headlines={headlines} />
            <NoiseKey />
          </>
        )}
        {cell.status === "failed" && (
          <Failure title="This cell failed, so it has no figures" error={cell.error} />
        )}
        {!isReady && NO_FIGURES[cell.status] && <Text>{NO_FIGURES[cell.status]}</Text>}
      </Section>
      {isReady && (
        <Source lines={[describeFunding(chosen)]}>
          <Topics chosen={chosen} headline={own} />
        </Source>
      )}
    </Source>
  );
}
