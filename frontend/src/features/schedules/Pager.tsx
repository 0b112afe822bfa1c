import { Button, Group, Text } from "@mantine/core";
import { PAGE_SIZE } from "./queries";

interface Props {
  what: string;
  page: number;
  total: number;
  onChange: (page: number | undefined) => void;
}

export function Pager({ what, page, total, onChange }: Props) {
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  if (pages === 1 && page === 1) return null;
  const step = (label: string, to: number) => (
    <Button
      variant="default"
      size="xs"
      disabled={to < 1 || to > pages}
      onClick={() => onChange(to === 1 ? undefined : to)}
    >
      {label}
    </Button>
  );
  return (
    <Group component="nav" aria-label={`Pages of ${what}`} gap="xs" justify="flex-end">
      <Text c="dimmed">{page > pages ? "This page is past the end." : `Page ${page} of ${pages}`}</Text>
      {step("Previous", Math.min(page - 1, pages))}
      {step("Next", page + 1)}
    </Group>
  );
}
