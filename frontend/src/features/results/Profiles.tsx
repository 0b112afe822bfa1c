import { Group, NativeSelect, SimpleGrid, Text } from "@mantine/core";
import { useMemo } from "react";
import type { Run, Term } from "@/api/types";
import { Chart } from "@/ui/Chart";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { CsvLink } from "./CsvLink";
import type { Estimate } from "./estimates";
import { profileFigures } from "./figures";
import { useCellTable } from "./queries";
import { offered, useView } from "./view";

const options = (terms: Record<string, Term>) =>
  Object.entries(terms).map(([value, { label }]) => ({ value, label }));

interface ChartsProps {
  estimates: Estimate[];
  measure: string;
  group: string;
  title: string;
}

function Charts({ estimates, measure, group, title }: ChartsProps) {
  // A run in progress renders every second, and a redrawn chart loses its zoom.
  const figures = useMemo(() => {
    const byAge = estimates.filter((each) => each.measure === measure && each.keys.group === group);
    return byAge.length > 0 ? profileFigures(title, byAge) : undefined;
  }, [estimates, measure, group, title]);
  if (!figures) return <Text>Nobody in the simulation belongs to this group.</Text>;
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }}>
      <Chart figure={figures.levels} />
      <Chart figure={figures.change} />
    </SimpleGrid>
  );
}

export function Profiles({ run, cell }: { run: Run; cell: number }) {
  const [view, show] = useView();
  const profiles = useCellTable(run.id, "profiles", cell);
  const { groups } = run.labels;
  const measures = run.labels.measures.profiles ?? {};
  const measure = offered(view.profile, measures);
  const group = offered(view.group, groups);
  const title = `${measures[measure]?.label}: ${groups[group]?.label}`;
  return (
    <Section
      title="Age profiles"
      description={measures[measure]?.description}
      action={<CsvLink run={run} table="profiles" />}
    >
      <Group>
        <NativeSelect
          label="Profile"
          data={options(measures)}
          value={measure}
          onChange={(event) => show({ profile: event.currentTarget.value })}
        />
        <NativeSelect
          label="Group"
          data={options(groups)}
          value={group}
          onChange={(event) => show({ group: event.currentTarget.value })}
        />
      </Group>
      <Loaded query={profiles} what="the profiles">
        {(estimates) => <Charts estimates={estimates} measure={measure} group={group} title={title} />}
      </Loaded>
    </Section>
  );
}
