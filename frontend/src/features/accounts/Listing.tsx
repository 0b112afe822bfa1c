import { Button, Table } from "@mantine/core";
import type { ReactNode } from "react";
import { Copyable } from "@/ui/Copyable";
import { Pager } from "@/ui/Pager";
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
      <Pager what={title} shown={{ total, ...pageWindow(page) }} turnTo={turn} />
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
