import type { Chosen } from "@/features/results/chosen";
import { Checks } from "./Checks";
import { Diagnostics } from "./Diagnostics";

export function HowSure({ chosen: { run, cell } }: { chosen: Chosen }) {
  return (
    <>
      <Checks run={run} cell={cell.cell} />
      <Diagnostics cell={cell} />
    </>
  );
}
