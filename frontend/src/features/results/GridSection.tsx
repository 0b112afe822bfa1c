import { Box, Group, Switch, Tabs, Text } from "@mantine/core";
import { useState } from "react";
import type { Run } from "@/api/types";
import { largest, type Scale, showChange, showLevel } from "@/format/amounts";
import { Section } from "@/ui/Section";
import { CsvLink } from "./CsvLink";
import { commonScale, type Estimate } from "./estimates";
import { Grid } from "./Grid";
import { BALANCE, headlineTerms, isElasticity } from "./measures";
import { shade } from "./shading";
import { offered, useView } from "./view";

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

interface Props {
  run: Run;
  headline: Estimate[];
  chosen: number | undefined;
}

/** The grid of changes in one headline measure, with a tab for each measure. */
export function GridSection({ run, headline, chosen }: Props) {
  const [view, show] = useView();
  const [withErrors, setWithErrors] = useState(false);
  const terms = headlineTerms(run.labels.measures, headline);
  const measure = offered(view.measure, terms);
  const estimates = headline.filter((estimate) => estimate.measure === measure);
  const scale = commonScale(estimates);
  const extent = largest(estimates.map(({ change }) => change));
  // An axis over an assumption gives each of its values a different baseline.
  const [level, ...otherLevels] = new Set(estimates.map(({ baseline }) => baseline));
  const levelWords =
    measure === BALANCE
      ? "In the baseline, the covered taxes less the covered benefits come to"
      : "The baseline is";
  const elastic = isElasticity(run.labels.measures, measure);
  return (
    <Section title="Change from the baseline" action={<CsvLink run={run} table="headline" />}>
      <Tabs value={measure} onChange={(name) => show({ measure: name ?? undefined })}>
        <Tabs.List aria-label="Measure">
          {Object.entries(terms).map(([name, { label }]) => (
            <Tabs.Tab key={name} value={name}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={measure} pt="sm">
          <Text c="dimmed" mb="xs">
            {terms[measure]?.description}
            {typeof level === "number" &&
              otherLevels.length === 0 &&
              ` ${levelWords} ${showLevel(level, scale)} ${scale.unit}.`}
          </Text>
          <Grid
            run={run}
            caption={[terms[measure]?.label, !elastic && scale.changeUnit]
              .filter(Boolean)
              .join(", change in ")}
            onlyColumn={elastic ? "Elasticity" : "Change"}
            estimates={estimates}
            loaded={new Set(headline.map(({ cell }) => cell))}
            scale={scale}
            extent={extent}
            withErrors={withErrors}
            chosen={chosen}
            onChoose={(cell) => show({ cell })}
          />
        </Tabs.Panel>
      </Tabs>
      <Group gap="lg">
        <Switch
          size="xs"
          label="Show standard errors"
          checked={withErrors}
          onChange={(event) => setWithErrors(event.currentTarget.checked)}
        />
        {run.cells.length > 1 && (
          <>
            <Text size="xs" c="dimmed" mr="auto">
              Choose a cell to see its details below.
            </Text>
            {extent > 0 && <Legend extent={extent} scale={scale} />}
          </>
        )}
      </Group>
    </Section>
  );
}
