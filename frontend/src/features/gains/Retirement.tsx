import type { Run } from "@/api/types";
import { changeFigure } from "@/features/results/bars";
import type { Chosen } from "@/features/results/chosen";
import type { Estimate } from "@/features/results/estimates";
import { TableSection } from "@/features/results/TableSection";
import { useView } from "@/features/results/view";
import { ByRanking } from "./ByRanking";
import { ranked } from "./rankings";

function ByGroup({ run, estimates }: { run: Run; estimates: Estimate[] }) {
  const [view, show] = useView();
  const measures = run.labels.measures.retirement ?? {};
  const ranking = ranked(run, estimates, view.retirees);
  return (
    <ByRanking
      ranking={ranking}
      onChoose={(name) => show({ retirees: name })}
      figures={Object.entries(measures).map(([name, { label }]) =>
        changeFigure(`Change in ${label.toLowerCase()}`, ranking.parts, name),
      )}
      measures={measures}
    />
  );
}

export function Retirement({ chosen }: { chosen: Chosen }) {
  return (
    <TableSection chosen={chosen} table="retirement" title="Retirement">
      {(estimates) => <ByGroup run={chosen.run} estimates={estimates} />}
    </TableSection>
  );
}
