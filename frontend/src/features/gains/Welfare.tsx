import type { Run } from "@/api/types";
import { changeFigure } from "@/features/results/bars";
import type { Chosen } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import type { Estimate } from "@/features/results/estimates";
import { only } from "@/features/results/parts";
import { TableSection } from "@/features/results/TableSection";
import { useView } from "@/features/results/view";
import { ByRanking } from "./ByRanking";
import { PERCENTILES, ranked } from "./rankings";

const MEASURES = ["welfare", "welfare_money", "share_better_off", "share_worse_off"];

/** The trait with the most groups hides the least. */
function finest(terms: NonNullable<Run["labels"]["rankings"]>): string | undefined {
  const sizes = Object.entries(terms).map(([name, { groups }]) => ({
    name,
    size: Object.keys(groups).length,
  }));
  return sizes.toSorted((one, other) => other.size - one.size)[0]?.name;
}

function ByTrait({ run, estimates }: { run: Run; estimates: Estimate[] }) {
  const [view, show] = useView();
  const measures = only(run.labels.measures.distribution, MEASURES);
  const own = estimates.filter(({ measure }) => MEASURES.includes(measure));
  const ranking = ranked(run, own, view.trait ?? finest(ranked(run, own, undefined).terms));
  const percentiles = ranking.groups(PERCENTILES);
  const spread = changeFigure("The spread of welfare, by percentile", percentiles, "welfare");
  const byGroup = changeFigure("Change in welfare", ranking.parts, "welfare");
  return (
    <>
      <ByRanking
        ranking={ranking}
        onChoose={(name) => show({ trait: name })}
        figures={[byGroup, spread].map((figure) => ({ ...figure, xTitle: "% of consumption" }))}
        measures={measures}
      />
      <Definitions terms={[run.labels.rankings?.[PERCENTILES]]} />
    </>
  );
}

export function Welfare({ chosen }: { chosen: Chosen }) {
  return (
    <TableSection
      chosen={chosen}
      table="distribution"
      title="Who is better off"
      description="Welfare counts leisure and risk as well as income. It is measured at the start of working life, so it is grouped only by what is known then."
    >
      {(estimates) => <ByTrait run={chosen.run} estimates={estimates} />}
    </TableSection>
  );
}
