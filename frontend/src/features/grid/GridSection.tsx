import { Group, Tabs } from "@mantine/core";
import type { Funding, Run } from "@/api/types";
import { BreakEven } from "@/features/breakeven/BreakEven";
import { solvableAxes } from "@/features/breakeven/lines";
import { DownloadMenu } from "@/features/downloads/DownloadMenu";
import { NoiseKey } from "@/features/results/Change";
import { describeFunding } from "@/features/results/chosen";
import type { Estimate } from "@/features/results/estimates";
import { headlineTerms } from "@/features/results/measures";
import { only } from "@/features/results/parts";
import { FundingSwitch } from "@/features/results/Switches";
import { offered, useView } from "@/features/results/view";
import { Basis } from "@/features/runs/Basis";
import { warningLines } from "@/features/runs/RunSource";
import { Section } from "@/ui/Section";
import { Source } from "@/ui/Source";
import classes from "./Grid.module.css";
import { MeasureGrid } from "./MeasureGrid";

const BREAK_EVEN = "break_even";

interface Props {
  run: Run;
  funding: Funding | undefined;
  headline: Estimate[];
  chosen: number;
}

/** The grid, with a tab for each headline measure and one for the break-even line. */
export function GridSection(props: Props) {
  const { run, funding, headline } = props;
  const [view, show] = useView();
  const terms = {
    ...headlineTerms(run, headline, funding),
    ...only(run.labels.tables, solvableAxes(run.axes).length > 0 ? [BREAK_EVEN] : []),
  };
  const measure = offered(view.measure, terms);
  const action =
    measure === BREAK_EVEN ? (
      <DownloadMenu run={run} table={BREAK_EVEN} funding={funding && "unfunded"} />
    ) : (
      <Group gap="xs">
        <FundingSwitch funding={funding} />
        <DownloadMenu run={run} table="headline" funding={funding} />
      </Group>
    );
  return (
    <Section title="Change from the baseline" description={<Basis run={run} />} action={action}>
      <Tabs value={measure} onChange={(name) => show({ measure: name ?? undefined })} variant="pills">
        <Tabs.List aria-label="Measure" className={classes.measures}>
          {Object.entries(terms).map(([name, { label }]) => (
            <Tabs.Tab key={name} value={name}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={measure} pt="sm">
          <Source
            lines={[
              describeFunding({ run, funding: measure === BREAK_EVEN ? "unfunded" : funding }),
              ...warningLines(run.warnings),
            ]}
          >
            {measure === BREAK_EVEN ? <BreakEven run={run} /> : <MeasureGrid {...props} measure={measure} />}
          </Source>
        </Tabs.Panel>
      </Tabs>
      <NoiseKey />
    </Section>
  );
}
