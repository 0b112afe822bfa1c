import { Button, Group } from "@mantine/core";
import { CompareButton } from "@/features/compare/CompareButton";
import { briefAddress } from "@/features/downloads/addresses";
import { DownloadMenu } from "@/features/downloads/DownloadMenu";
import type { Chosen } from "@/features/results/chosen";
import { ButtonLink } from "@/ui/ButtonLink";

/** Where a finished cell can be taken next. */
export function CellActions({ chosen: { run, cell, funding } }: { chosen: Chosen }) {
  return (
    <Group gap="xs">
      <Button component="a" href={briefAddress(run, cell.cell)} target="_blank" variant="default" size="xs">
        Open the brief
      </Button>
      <CompareButton runId={run.id} cell={cell.cell} unfunded={funding === "unfunded"} />
      <ButtonLink to="/calculator" search={{ run: run.id, cell: cell.cell }} size="xs">
        Try it on a family
      </ButtonLink>
      {run.cells.length === 1 && <DownloadMenu run={run} table="headline" funding={funding} />}
    </Group>
  );
}
