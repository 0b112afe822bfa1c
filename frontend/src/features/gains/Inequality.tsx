import type { Run } from "@/api/types";
import { Change } from "@/features/results/Change";
import { LEVEL_COLUMNS, levelCells } from "@/features/results/ComparisonTable";
import type { Chosen } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { commonScale, type Estimate, ofMeasure } from "@/features/results/estimates";
import { partsBy } from "@/features/results/parts";
import { Table } from "@/features/results/Table";
import { TableSection } from "@/features/results/TableSection";
import { useErrors } from "@/features/results/view";
import classes from "@/ui/Table.module.css";

function ByMeasure({ run, estimates }: { run: Run; estimates: Estimate[] }) {
  const [withErrors] = useErrors();
  const [measures, keys] = [run.labels.measures.inequality ?? {}, run.labels.keys?.inequality ?? {}];
  const groups = partsBy(estimates, "group", keys);
  const lines = Object.entries(measures).map(([name, { label }]) => {
    const scale = commonScale(ofMeasure(estimates, name));
    const cells = groups.flatMap((group) => {
      const [estimate] = ofMeasure(group.estimates, name);
      if (!estimate) return ["", "", ""];
      return [
        ...levelCells(estimate, scale),
        <b key="change" className={classes.change}>
          <Change estimate={estimate} scale={scale} withError={withErrors} namePoints />
        </b>,
      ];
    });
    return { label, unit: scale.unit, cells };
  });
  return (
    <>
      <Table
        heading="Measure"
        groups={groups.map(({ label }) => ({ label, span: 3 }))}
        columns={groups.flatMap(() => [...LEVEL_COLUMNS, { label: "Change" }])}
        lines={lines}
      />
      <Definitions terms={[...Object.values(keys), ...Object.values(measures)]} />
    </>
  );
}

export function Inequality({ chosen }: { chosen: Chosen }) {
  return (
    <TableSection chosen={chosen} table="inequality" title="Inequality and poverty">
      {(estimates) => <ByMeasure run={chosen.run} estimates={estimates} />}
    </TableSection>
  );
}
