import type { Run } from "@/api/types";
import { Loaded } from "@/ui/Loaded";
import { CellDetail } from "./CellDetail";
import { unchangedCells } from "./estimates";
import { GridSection } from "./GridSection";
import { useHeadline } from "./queries";
import { useView } from "./view";

export function Results({ run }: { run: Run }) {
  const [view] = useView();
  const headline = useHeadline(run);
  const unchanged = unchangedCells(headline.data ?? []);
  const opening = run.cells.find(({ cell }) => !unchanged.has(cell)) ?? run.cells[0];
  const chosen = run.cells.find(({ cell }) => cell === view.cell) ?? opening;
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
