import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useOpened } from "./opened";

/** Content that is made only once the reader opens it. */
export function Folded({ summary, children }: { summary: string; children: ReactNode }) {
  const [open, setOpen] = useOpened(summary);
  return (
    <details open={open} onToggle={({ currentTarget }) => currentTarget.open !== open && setOpen(!open)}>
      <Text component="summary" c="navy" style={{ cursor: "pointer" }}>
        {summary}
      </Text>
      {open && children}
    </details>
  );
}
