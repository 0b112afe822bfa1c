import { CrossTable } from "@/features/results/CrossTable";
import type { Chosen } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { type Estimate, ofMeasure, sum } from "@/features/results/estimates";
import { partsBy } from "@/features/results/parts";
import { TableSection } from "@/features/results/TableSection";

const SUM = {
  label: "Whole",
  description: "Its present value is a sum, whose noise is taken as the most that it can be.",
};

/** `total` is the budget balance, which a long-run year's parts add up to. */
export function Timing({ chosen, total }: { chosen: Chosen; total: Estimate | undefined }) {
  const { keys, measures } = chosen.run.labels;
  const terms = measures.timing ?? {};
  const whole = (estimates: Estimate[]) =>
    Object.keys(terms).flatMap((name) =>
      name === "yearly" && total ? { ...total, measure: name } : (sum(ofMeasure(estimates, name)) ?? []),
    );
  return (
    <TableSection chosen={chosen} table="timing" title="Now and later">
      {(estimates) => (
        <>
          <CrossTable
            heading="Part"
            lines={partsBy(estimates, "part", keys?.timing)}
            total={{ label: SUM.label, estimates: whole(estimates) }}
            measures={terms}
          />
          <Definitions terms={[...Object.values(keys?.timing ?? {}), ...Object.values(terms), SUM]} />
        </>
      )}
    </TableSection>
  );
}
