import { Button, Group, Text } from "@mantine/core";
import { digits } from "@/format/values";

interface Props {
  shown: { total: number; limit: number; offset: number };
  /** Takes a page's number, or undefined for the first. */
  turnTo: (page: number | undefined) => void;
}

export function Pages({ shown: { total, limit, offset }, turnTo }: Props) {
  if (total <= limit && offset === 0) return null;
  const [page, last] = [offset / limit + 1, Math.ceil(total / limit)];
  const button = (words: string, to: number, isOffered: boolean) => (
    <Button variant="default" size="xs" disabled={!isOffered} onClick={() => turnTo(to > 1 ? to : undefined)}>
      {words}
    </Button>
  );
  return (
    <Group gap="xs">
      <Text c="dimmed" mr="auto">
        {offset < total
          ? `${digits(offset + 1, true)} to ${digits(Math.min(offset + limit, total), true)} of ${digits(total, true)}`
          : "This page is past the end."}
      </Text>
      {button("Newer", Math.min(page - 1, last), page > 1)}
      {button("Older", page + 1, page < last)}
    </Group>
  );
}
