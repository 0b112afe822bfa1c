import { Anchor } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Run } from "@/api/types";
import { KIND_WORDS } from "@/features/baselines/kinds";
import { useBaselines } from "@/features/baselines/queries";

export const useBaselineOf = (run: Run) => useBaselines().data?.find(({ id }) => id === run.baseline);

/** What every result must say of itself. The page's heading links to the baseline, so the rest need not. */
export function Basis({ run, linked = false }: { run: Run; linked?: boolean }) {
  const about = useBaselineOf(run);
  const title = about?.title ?? run.baseline;
  return (
    <>
      Long run · {run.labels.price_year} prices ·{" "}
      {linked && about ? (
        <Anchor
          inherit
          underline="always"
          renderRoot={(props) => (
            <Link to="/baselines/$baselineId" params={{ baselineId: about.id }} {...props} />
          )}
        >
          {title}
        </Anchor>
      ) : (
        title
      )}
      {about && ` · ${KIND_WORDS[about.kind]}`}
    </>
  );
}
