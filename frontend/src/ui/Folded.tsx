import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useOpened } from "./opened";

interface Props {
  summary: string;
  /** Names it in the address, if its summary does not tell it from the others. */
  name?: string;
  children: ReactNode;
}

/** Content that is made only once the reader opens it. */
export function Folded({ summary, name = summary, children }: Props) {
  const [open, setOpen] = useOpened(name);
  return (
    <details open={open} onToggle={({ currentTarget }) => currentTarget.open !== open && setOpen(!open)}>
      <Text component="summary" c="navy" style={{ cursor: "pointer" }}>
        {summary}
      </Text>
      {open && children}
    </details>
  );
}
