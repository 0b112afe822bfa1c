import { Box, Group, Stack, Text } from "@mantine/core";
import type { Funding, Run } from "@/api/types";
import { largest, type Scale, showChange, showLevel, withUnit } from "@/format/amounts";
import { showWithUnit } from "@/format/values";
import { describeBounds, hasNoSolution } from "./chosen";
import { commonScale, type Estimate, ofMeasure } from "./estimates";
import { Grid } from "./Grid";
import { BALANCE, isElasticity } from "./measures";
import { ErrorsSwitch } from "./Switches";
import { shade } from "./shading";
import { useView } from "./view";

function Legend({ extent, scale }: { extent: number; scale: Scale }) {
  const stops = [-1, 0, 1].map((change) => shade(change, 1)).join(", ");
  return (
    <Group gap={6} aria-hidden>
      <Text size="xs">{showChange(-extent, scale)}</Text>
      <Box w={120} h={10} bd="var(--rule)" style={{ background: `linear-gradient(to right, ${stops})` }} />
      <Text size="xs">{showChange(extent, scale)}</Text>
    </Group>
  );
}

function describeBaseline(measure: string, estimates: Estimate[], scale: Scale): string {
  // An axis over an assumption gives each of its values a different baseline.
  const [level, ...otherLevels] = new Set(estimates.map(({ baseline }) => baseline));
  if (typeof level !== "number" || otherLevels.length > 0) return "";
  if (estimates[0]?.isParameter) return `The baseline is ${showWithUnit(level, estimates[0].unit)}.`;
  const words =
    measure === BALANCE
      ? "In the baseline, the covered taxes less the covered benefits come to"
      : "The baseline is";
  return `${words} ${withUnit(showLevel(level, scale), scale.unit)}.`;
}

function caption(run: Run, measure: string, { unit, changeUnit }: Scale): string {
  const label = run.labels.measures.headline?.[measure]?.label ?? measure;
  const within = (words: string) => words && ` in ${words}`;
  if (measure === run.balance?.parameter) {
    return `${label}, the balancing value${within(unit)}, above its change${within(changeUnit)}`;
  }
  return isElasticity(run.labels.measures, measure) || !changeUnit
    ? label
    : `${label}, change in ${changeUnit}`;
}

interface Props {
  run: Run;
  funding: Funding | undefined;
  measure: string;
  headline: Estimate[];
  chosen: number | undefined;
}

/** One headline measure over the grid, with its definition and its key. */
export function MeasureGrid({ run, funding, measure, headline, chosen }: Props) {
  const [, show] = useView();
  const estimates = ofMeasure(headline, measure);
  const scale = commonScale(estimates);
  const extent = largest(estimates.map(({ change }) => change));
  const isParameter = measure === run.balance?.parameter;
  return (
    <Stack gap="sm">
      <Text c="dimmed">
        {run.labels.measures.headline?.[measure]?.description} {describeBaseline(measure, estimates, scale)}
      </Text>
      <div>
        <Grid
          run={run}
          funding={funding}
          caption={caption(run, measure, scale)}
          onlyColumn={
            isParameter ? "Value" : isElasticity(run.labels.measures, measure) ? "Elasticity" : "Change"
          }
          estimates={estimates}
          loaded={new Set(headline.map(({ cell }) => cell))}
          scale={scale}
          extent={extent}
          chosen={chosen}
          onChoose={(cell) => show({ cell })}
        />
      </div>
      <Group gap="lg">
        <ErrorsSwitch />
        <Text size="xs" c="dimmed" mr="auto">
          Choose a cell to see its details below.
        </Text>
        {extent > 0 && <Legend extent={extent} scale={scale} />}
      </Group>
      {run.balance && funding === "funded" && run.cells.some(hasNoSolution) && (
        <Text size="xs" c="dimmed">
          No solution: no allowed value {describeBounds(run.balance)} leaves the budget as it was. Those cells
          have unfunded results only.
        </Text>
      )}
    </Stack>
  );
}
