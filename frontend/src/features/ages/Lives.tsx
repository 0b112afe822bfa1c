import { SegmentedControl, SimpleGrid } from "@mantine/core";
import type { Run } from "@/api/types";
import { CrossTable } from "@/features/results/CrossTable";
import type { Chosen } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { type Estimate, ofMeasure, withKey } from "@/features/results/estimates";
import { only, partsBy } from "@/features/results/parts";
import { TableSection } from "@/features/results/TableSection";
import { useView } from "@/features/results/view";
import { Chart } from "@/ui/Chart";
import { profileFigures } from "./figures";

const CHART_HEIGHT = 240;

function OneLife({ run, estimates }: { run: Run; estimates: Estimate[] }) {
  const [view, show] = useView();
  const lives = [...new Set(estimates.map(({ keys }) => String(keys.life)))];
  const life = lives.find((each) => each === view.life) ?? lives[0] ?? "";
  const own = withKey(estimates, "life", life);
  const all = run.labels.measures.lives ?? {};
  const measures = only(
    all,
    Object.keys(all).filter((name) => ofMeasure(own, name).length > 0),
  );
  return (
    <>
      <SegmentedControl
        size="xs"
        color="navy"
        bg="gray.2"
        w="fit-content"
        aria-label="Life"
        data={lives.map((value) => ({ value, label: `Life ${value}` }))}
        value={life}
        onChange={(value) => show({ life: value })}
      />
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        {Object.entries(measures).map(([name, { label }]) => (
          <Chart
            key={name}
            name={name}
            table={<CrossTable heading="Age" lines={partsBy(own, "age")} measures={only(measures, [name])} />}
            figure={{
              ...profileFigures(`${label}: life ${life}`, ofMeasure(own, name)).levels,
              height: CHART_HEIGHT,
            }}
          />
        ))}
      </SimpleGrid>
      <Definitions terms={Object.values(measures)} />
    </>
  );
}

/** A few simulated lives, each under both policies. */
export function Lives({ chosen }: { chosen: Chosen }) {
  return (
    <TableSection chosen={chosen} table="lives" title="Sample lives">
      {(estimates) => <OneLife run={chosen.run} estimates={estimates} />}
    </TableSection>
  );
}
