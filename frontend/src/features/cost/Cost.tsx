import { CrossTable } from "@/features/results/CrossTable";
import type { Chosen } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { type Estimate, ofMeasure } from "@/features/results/estimates";
import { BALANCE } from "@/features/results/measures";
import { partsBy } from "@/features/results/parts";
import { TableSection } from "@/features/results/TableSection";
import { Budget } from "./Budget";
import { Official } from "./Official";
import { Timing } from "./Timing";

function Caseloads({ chosen }: { chosen: Chosen }) {
  const { programmes, measures } = chosen.run.labels;
  const terms = measures.caseloads ?? {};
  return (
    <TableSection chosen={chosen} table="caseloads" title="Caseloads">
      {(estimates) => (
        <>
          <CrossTable
            heading="Programme"
            lines={partsBy(estimates, "programme", programmes)}
            measures={terms}
          />
          <Definitions terms={Object.values(terms)} />
        </>
      )}
    </TableSection>
  );
}

/** Why a reform costs what it does. */
export function Cost({ chosen, headline }: { chosen: Chosen; headline: Estimate[] }) {
  const [total] = ofMeasure(headline, BALANCE);
  return (
    <>
      <Budget chosen={chosen} total={total} />
      <Timing chosen={chosen} total={total} />
      <Caseloads chosen={chosen} />
      <Official chosen={chosen} />
    </>
  );
}
