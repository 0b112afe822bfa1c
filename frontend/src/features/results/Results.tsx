import type { Funding, Run } from "@/api/types";
import { Differences } from "@/features/checks/Differences";
import { GridSection } from "@/features/grid/GridSection";
import { CellDetail } from "@/features/headline/CellDetail";
import { warningLines } from "@/features/runs/RunSource";
import { Loaded } from "@/ui/Loaded";
import { Source } from "@/ui/Source";
import { describeFunding } from "./chosen";
import { unchangedCells } from "./estimates";
import { useRunTable } from "./queries";
import { useView } from "./view";

export function Results({ run }: { run: Run }) {
  const [view] = useView();
  const wanted = view.funding === "unfunded" ? "unfunded" : "funded";
  const funding: Funding | undefined = run.balance ? wanted : undefined;
  // Without `balance` these are one query.
  const funded = useRunTable(run, "headline", funding && "funded");
  const unfunded = useRunTable(run, "headline", funding && "unfunded");
  const unchanged = unchangedCells(unfunded.data ?? []);
  const opening = run.cells.find(({ cell }) => !unchanged.has(cell)) ?? run.cells[0];
  const cell = run.cells.find(({ cell }) => cell === view.cell) ?? opening;
  if (!cell) return null;
  return (
    <Loaded query={funded.isError || !funded.data ? funded : unfunded} what="the results">
      {() => {
        if (!funded.data || !unfunded.data) return null;
        const headlines = { funded: funded.data, unfunded: unfunded.data };
        const chosen = { run, cell, funding };
        const differences = run.cases.length > 1 && (
          <Source lines={[describeFunding(chosen), ...warningLines(run.warnings)]}>
            <Differences chosen={chosen} headline={headlines[wanted]} />
          </Source>
        );
        return (
          <>
            {run.axes.length === 0 && differences}
            {run.cells.length > 1 && (
              <GridSection run={run} funding={funding} headline={headlines[wanted]} chosen={cell.cell} />
            )}
            {run.axes.length > 0 && differences}
            <CellDetail chosen={chosen} headlines={headlines} />
          </>
        );
      }}
    </Loaded>
  );
}
