import { Button, Group, Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Copyable } from "@/ui/Copyable";
import { Scroller } from "@/ui/Scroller";

const PAGE_SIZE = 25;

export const pageWindow = (page = 1) => ({ limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });

interface Props {
  title: string;
  headings: string[];
  total: number;
  page?: number;
  turn: (page: number | undefined) => void;
  children: ReactNode;
}

/** A page of rows, each of which ends in a cell of buttons. */
export function Listing({ title, headings, total, page = 1, turn, children }: Props) {
  const last = Math.ceil(total / PAGE_SIZE);
  const before = Math.min(page - 1, last);
  return (
    <>
      <Copyable title={title}>
        <Scroller label={title}>
          <Table aria-label={title} verticalSpacing={6}>
            <Table.Thead>
              <Table.Tr>
                {headings.map((heading) => (
                  <Table.Th key={heading}>{heading}</Table.Th>
                ))}
                <Table.Td />
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody style={{ overflowWrap: "anywhere" }}>{children}</Table.Tbody>
          </Table>
        </Scroller>
      </Copyable>
      {(last > 1 || page > 1) && (
        <Group justify="flex-end" gap="xs">
          <Text c="dimmed">{page > last ? `The list ends at page ${last}.` : `Page ${page} of ${last}`}</Text>
          <Button
            variant="default"
            size="xs"
            disabled={page === 1}
            onClick={() => turn(before > 1 ? before : undefined)}
          >
            Previous
          </Button>
          <Button variant="default" size="xs" disabled={page >= last} onClick={() => turn(page + 1)}>
            Next
          </Button>
        </Group>
      )}
    </>
  );
}

export function RowButton({ label, of, onClick }: { label: string; of: string; onClick: () => void }) {
  return (
    <Button variant="subtle" size="compact-sm" aria-label={`${label}: ${of}`} data-copy="" onClick={onClick}>
      {label}
    </Button>
  );
}
