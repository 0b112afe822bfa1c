import { Button } from "@mantine/core";
import type { Run, TableName } from "@/api/types";
import { csvAddress } from "./queries";

/** Downloads a table, unrounded, for all of a run's finished cells. */
export function CsvLink({ run, table }: { run: Run; table: TableName }) {
  const { succeeded, total } = run.progress;
  if (succeeded === 0) return null;
  const cells = succeeded < total ? `, ${succeeded} of ${total} cells` : total > 1 ? ", all cells" : "";
  return (
    <Button component="a" href={csvAddress(run.id, table)} download variant="default" size="xs">
      Download {table} CSV{cells}
    </Button>
  );
}
