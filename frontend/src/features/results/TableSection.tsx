import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { TableName } from "@/api/types";
import { DownloadMenu } from "@/features/downloads/DownloadMenu";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { NoiseKey } from "./Change";
import type { Chosen } from "./chosen";
import type { Estimate } from "./estimates";
import { useCellTable } from "./queries";

interface Props {
  chosen: Chosen;
  table: TableName;
  title: string;
  /** In place of the table's own definition. */
  description?: string;
  /** What to say if the table has no rows. */
  empty?: string;
  children: (estimates: Estimate[]) => ReactNode;
}

/** A longer definition follows the figures, so that the answer comes first. */
const LONGEST_ABOVE = 400;

const OLDER = "This run was made before Lifecourse gave these figures. To get them, edit a copy and run it.";

/** One of a cell's tables, with its definition and its downloads. */
export function TableSection({ chosen, table, title, description, empty, children }: Props) {
  const { run, funding } = chosen;
  const query = useCellTable(chosen, table);
  const term = run.labels.tables?.[table];
  const hasRows = Boolean(query.data?.length);
  const about = (hasRows && (description ?? term?.description)) || "";
  const isLong = about.length > LONGEST_ABOVE;
  return (
    <Section
      title={title}
      description={!isLong && about}
      action={hasRows && <DownloadMenu run={run} table={table} funding={funding} />}
    >
      <Loaded query={query} what="the figures">
        {(estimates) =>
          hasRows ? (
            children(estimates)
          ) : (
            <Text>{term ? (empty ?? "This cell has no such figures.") : OLDER}</Text>
          )
        }
      </Loaded>
      {isLong && (
        <Text size="xs" c="dimmed">
          {about}
        </Text>
      )}
      <NoiseKey />
    </Section>
  );
}
