import { Button, Menu } from "@mantine/core";
import type { Funding, Run, TableName } from "@/api/types";
import { describeContents, FORMATS, tableAddress } from "./addresses";

interface Props {
  run: Run;
  table: TableName;
  funding: Funding | undefined;
}

/** Downloads a table for all of a run's finished cells, or the notes that belong beside it. */
export function DownloadMenu({ run, table, funding }: Props) {
  if (run.progress.succeeded === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" size="xs" rightSection={<span aria-hidden>▾</span>}>
          Download
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          {describeContents(run, table === "break_even" ? funding && "unfunded" : funding)}
        </Menu.Label>
        {Object.entries(FORMATS).map(([format, label]) => (
          <Menu.Item key={format} component="a" href={tableAddress(run, table, format, funding)} download>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
