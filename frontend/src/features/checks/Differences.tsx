import { Group } from "@mantine/core";
import { DownloadMenu } from "@/features/downloads/DownloadMenu";
import { NoiseKey } from "@/features/results/Change";
import { type Chosen, describePlace } from "@/features/results/chosen";
import type { Estimate } from "@/features/results/estimates";
import { points } from "@/features/results/layout";
import { useRunTable } from "@/features/results/queries";
import { FundingSwitch } from "@/features/results/Switches";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { Source } from "@/ui/Source";
import { Sensitivity } from "./Sensitivity";
import { TwoCases } from "./TwoCases";

/** Each later case against the first, at the chosen cell's point of the grid. */
export function Differences({ chosen, headline }: { chosen: Chosen; headline: Estimate[] }) {
  const { run, cell, funding } = chosen;
  const query = useRunTable(run, "differences", funding);
  const size = points(run.axes);
  const [first, ...later] = run.cells.filter((each) => each.cell % size === cell.cell % size);
  if (!first) return null;
  const place = describePlace(run, { ...first, case: null });
  const isPair = later.length === 1 && run.check_of?.kind !== "sensitivity";
  const Comparison = isPair ? TwoCases : Sensitivity;
  return (
    <Section
      title="Differences between cases"
      description={place}
      action={
        <Group gap="xs">
          <FundingSwitch funding={funding} />
          <DownloadMenu run={run} table="differences" funding={funding} />
        </Group>
      }
    >
      <Source lines={[place && `At ${place}`]}>
        {" "}
        <Loaded query={query} what="the differences">
          {(differences) => <Comparison {...{ run, funding, first, later, headline, differences }} />}
        </Loaded>
      </Source>
      <NoiseKey />
    </Section>
  );
}
