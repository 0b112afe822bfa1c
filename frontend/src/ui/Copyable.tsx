import { Button, Group, Text } from "@mantine/core";
import { useTimeout } from "@mantine/hooks";
import { createContext, type ReactNode, use, useRef, useState } from "react";
import { writeClipboard } from "./copying/clipboard";
import { readTable } from "./copying/reading";
import { asHtml, asText } from "./copying/writing";
import { useSource } from "./Source";

interface Props {
  title: string;
  units?: string;
  /** Where the figures are from, such as a run's id. It follows the lines of any `Source` around it. */
  source?: string;
  /** Shown on the button's line, to its left. */
  beside?: ReactNode;
  /**
   * Holds one HTML table. Within a cell, `data-copy="text"` gives what is copied in place of an element's text,
   * `data-copy-column="heading"` moves it to a column of its own, and `data-copy-note="words"` replaces it
   * with a remark at the end of the row. What is `aria-hidden` is left out.
   */
  children: ReactNode;
}

const SHOWN_MS = 4000;
const REFUSED = "The browser refused to copy. Select the table and copy it by hand.";

const IsInside = createContext(false);

function WithButton({ title, units, source, beside, children }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const below = useSource(source);
  const [outcome, setOutcome] = useState("");
  const forget = useTimeout(() => setOutcome(""), SHOWN_MS);
  async function copy() {
    const table = holder.current?.querySelector("table");
    forget.clear();
    if (!table) return setOutcome("There is no table to copy yet.");
    const sheet = { above: [title, ...(units ? [`Units: ${units}`] : [])], rows: readTable(table), below };
    try {
      await writeClipboard({ "text/html": asHtml(sheet), "text/plain": asText(sheet) });
      setOutcome("Copied");
      forget.start();
    } catch {
      setOutcome(REFUSED);
    }
  }
  return (
    <div style={{ minWidth: 0 }}>
      <Group gap="xs" wrap="nowrap" mb={2}>
        <div style={{ flex: 1, minWidth: 0 }}>{beside}</div>
        <Text size="xs" c={outcome === REFUSED ? "var(--mantine-color-error)" : "dimmed"} aria-live="polite">
          {outcome}
        </Text>
        <Button
          variant="subtle"
          size="compact-xs"
          h={24}
          flex="none"
          aria-label={`Copy table: ${title}`}
          onClick={copy}
        >
          Copy table
        </Button>
      </Group>
      <div ref={holder}>
        <IsInside value>{children}</IsInside>
      </div>
    </div>
  );
}

/** Adds a button that copies a table for a spreadsheet or a document. Of two around one table, the outer counts. */
export function Copyable(props: Props) {
  return use(IsInside) ? props.children : <WithButton {...props} />;
}
