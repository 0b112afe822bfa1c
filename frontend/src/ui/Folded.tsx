import { Text } from "@mantine/core";
import { type ReactNode, useState } from "react";

/** Content that is made only once the reader opens it. */
export function Folded({ summary, children }: { summary: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <Text component="summary" c="navy" style={{ cursor: "pointer" }}>
        {summary}
      </Text>
      {open && children}
    </details>
  );
}
