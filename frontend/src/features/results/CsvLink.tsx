import { Button, Group } from "@mantine/core";
import type { Run, TableName } from "@/api/types";
import { downloadAddress } from "./queries";

/** Downloads a table, unrounded, for all of a run's finished cells, and the notes that belong beside it. */
export function CsvLink({ run, table }: { run: Run; table: TableName }) {
  const { succeeded, total } = run.progress;
  if (succeeded === 0) return null;
  const cells = succeeded < total ? `, ${succeeded} of ${total} cells` : total > 1 ? ", all cells" : "";
  return (
    <Group gap={4} wrap="nowrap">
      <Button component="a" href={downloadAddress(run.id, table, "csv")} download variant="default" size="xs">
        Download {table} CSV{cells}
      </Button>
      <Button
        component="a"
        href={downloadAddress(run.id, table, "txt")}
        download
        variant="default"
        size="xs"
        aria-label={`Notes to the ${table} CSV`}
        title="Prices, population, settings and warnings, to keep beside the CSV file"
      >
        Notes
      </Button>
    </Group>
  );
}
