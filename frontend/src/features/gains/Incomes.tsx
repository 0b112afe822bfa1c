import type { Run } from "@/api/types";
import { barFigure, bars, changeFigure } from "@/features/results/bars";
import type { Chosen } from "@/features/results/chosen";
import type { Estimate } from "@/features/results/estimates";
import { only, type Part } from "@/features/results/parts";
import { TableSection } from "@/features/results/TableSection";
import { useView } from "@/features/results/view";
import { SHARE_OF_PEOPLE } from "@/format/amounts";
import type { Figure } from "@/ui/Chart";
import { BLUE, ORANGE } from "@/ui/plotting";
import { ByRanking } from "./ByRanking";
import { Overall } from "./Overall";
import { ranked } from "./rankings";

const MEASURES = ["adults", "disposable_income", "income_change", "share_gaining", "share_losing"];
const TICKS = [-100, -50, 0, 50, 100];

/** Those who lose run to the left, and those who gain to the right. */
function sharesFigure(parts: Part[]): Figure {
  const figure = barFigure("Shares losing and gaining", "% of adults", parts.length, [
    bars(parts, "share_losing", SHARE_OF_PEOPLE, "Losing", ORANGE, -1),
    bars(parts, "share_gaining", SHARE_OF_PEOPLE, "Gaining", BLUE),
  ]);
  const xaxis = {
    range: [-104, 104],
    tickvals: TICKS,
    ticktext: TICKS.map((tick) => String(Math.abs(tick))),
  };
  return { ...figure, layout: { ...figure.layout, xaxis } };
}

function ByGroup({ run, estimates }: { run: Run; estimates: Estimate[] }) {
  const [view, show] = useView();
  const ranking = ranked(run, estimates, view.ranking);
  return (
    <>
      <Overall everyone={ranking.everyone} lives={ranking.groups("lifetime_income")} />
      {/* Everyone's figures are for one year, so they are not the total of a ranking of whole lives. */}
      <ByRanking
        ranking={{ ...ranking, everyone: undefined }}
        onChoose={(name) => show({ ranking: name })}
        figures={[
          changeFigure("Change in income", ranking.parts, "income_change"),
          sharesFigure(ranking.parts),
        ]}
        measures={only(run.labels.measures.distribution, MEASURES)}
      />
    </>
  );
}

export function Incomes({ chosen }: { chosen: Chosen }) {
  return (
    <TableSection chosen={chosen} table="distribution" title="Who gains income">
      {(estimates) => <ByGroup run={chosen.run} estimates={estimates} />}
    </TableSection>
  );
}
