import { changeCells } from "@/features/results/ComparisonTable";
import { type Chosen, describePlace } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { commonScale, ofMeasure } from "@/features/results/estimates";
import { partsBy } from "@/features/results/parts";
import { Table } from "@/features/results/Table";
import { TableSection } from "@/features/results/TableSection";

export function Elasticities({ chosen }: { chosen: Chosen }) {
  const { run, cell } = chosen;
  const measures = run.labels.measures.elasticities ?? {};
  return (
    <TableSection
      chosen={chosen}
      table="elasticities"
      title="Elasticities"
      description={describePlace(run, cell)}
    >
      {(all) => (
        <>
          <Table
            heading="Group"
            columns={Object.values(measures).flatMap(({ label }) => [{ label }, { label: "Standard error" }])}
            lines={partsBy(all, "group", run.labels.groups).map(({ label, estimates }) => ({
              label,
              cells: Object.keys(measures).flatMap((name) =>
                changeCells(ofMeasure(estimates, name)[0], commonScale(all)),
              ),
            }))}
          />
          <Definitions terms={Object.values(measures)} />
        </>
      )}
    </TableSection>
  );
}
