import { Group, Paper, Stack, Text, Title } from "@mantine/core";
import { createContext, type ReactNode, useId } from "react";

interface Props {
  title: string;
  description?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

/** The title of the section around, for what has none of its own. */
export const SectionTitle = createContext("");

/** A titled panel, which screen readers list as a region. */
export function Section({ title, description, action, children }: Props) {
  const heading = useId();
  return (
    <Paper component="section" aria-labelledby={heading} p="md">
      <Stack gap="sm">
        <Group justify="space-between" align="flex-start" wrap="nowrap">
          <div>
            <Title order={2} id={heading}>
              {title}
            </Title>
            {description && <Text c="dimmed">{description}</Text>}
          </div>
          {action && <div style={{ flexShrink: 0 }}>{action}</div>}
        </Group>
        <SectionTitle value={title}>{children}</SectionTitle>
      </Stack>
    </Paper>
  );
}
