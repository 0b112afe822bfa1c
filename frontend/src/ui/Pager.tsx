import { Group, Pagination, Text } from "@mantine/core";
import { digits } from "@/format/values";

interface Props {
  what: string;
  /** The page that the server sent. */
  shown: { total: number; limit: number; offset: number };
  /** Takes a page's number, or undefined for the first. */
  turnTo: (page: number | undefined) => void;
  /** Whether the list has the newest first. */
  byAge?: boolean;
  /** Whether the list says elsewhere which rows are on show. */
  isCounted?: boolean;
}

export function Pager({ what, shown: { total, limit, offset }, turnTo, byAge, isCounted }: Props) {
  if (total <= limit && offset === 0) return null;
  const last = Math.max(1, Math.ceil(total / limit));
  const [back, on] = byAge ? ["Newer", "Older"] : ["Previous", "Next"];
  const [from, to, of] = [offset + 1, Math.min(offset + limit, total), total].map((n) => digits(n, true));
  return (
    <Group component="nav" aria-label={`Pages of ${what}`} gap="xs" justify="space-between">
      <Pagination
        total={last}
        value={Math.floor(offset / limit) + 1}
        onChange={(page) => turnTo(Math.min(page, last) > 1 ? Math.min(page, last) : undefined)}
        getItemProps={(page) => ({ "aria-label": `Page ${page}` })}
        getControlProps={(control) => ({ "aria-label": control === "next" ? on : back })}
      />
      {!isCounted && (
        <Text c="dimmed">{offset < total ? `${from} to ${to} of ${of}` : "This page is past the end."}</Text>
      )}
    </Group>
  );
}
