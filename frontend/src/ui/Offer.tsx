import { Group, Text } from "@mantine/core";
import type { ReactNode } from "react";

/** One of a list of things to do, with its buttons beside it. */
export function Offer({
  title,
  description,
  children,
}: {
  title: string;
  description: string;
  children: ReactNode;
}) {
  return (
    <Group wrap="nowrap" gap="xs" pt="sm" style={{ borderTop: "var(--rule)" }}>
      <div style={{ flex: 1 }}>
        <Text fw={600}>{title}</Text>
        <Text c="dimmed">{description}</Text>
      </div>
      {children}
    </Group>
  );
}
