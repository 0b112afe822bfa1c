import type { Run } from "@/api/types";
import { Loaded } from "@/ui/Loaded";
import { CellDetail } from "./CellDetail";
import { GridSection } from "./GridSection";
import { useHeadline } from "./queries";
import { useView } from "./view";

export function Results({ run }: { run: Run }) {
  const [view] = useView();
  const headline = useHeadline(run);
  const chosen = run.cells[view.cell ?? 0] ?? run.cells[0];
  return (
    <Loaded query={headline} what="the results">
      {(estimates) => (
        <>
          <GridSection run={run} headline={estimates} chosen={chosen?.cell} />
          {chosen && <CellDetail run={run} cell={chosen} headline={estimates} />}
        </>
      )}
    </Loaded>
  );
}
