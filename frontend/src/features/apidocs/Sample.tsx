import { Button, Group, Text } from "@mantine/core";
import { useTimeout } from "@mantine/hooks";
import { useState } from "react";
import { writeClipboard } from "@/ui/copying/clipboard";
import { Scroller } from "@/ui/Scroller";
import classes from "./ApiDocs.module.css";

const SHOWN_MS = 4000;

/** Text for a terminal or a program, with a button that copies it. */
export function Sample({ title, children }: { title: string; children: string }) {
  const [outcome, setOutcome] = useState("");
  const forget = useTimeout(() => setOutcome(""), SHOWN_MS);
  const copy = () =>
    writeClipboard({ "text/plain": children })
      .then(
        () => setOutcome("Copied"),
        () => setOutcome("The browser refused to copy. Select the text and copy it by hand."),
      )
      .then(forget.start);
  return (
    <div className={classes.sample}>
      <Group gap="xs" wrap="nowrap" mb={4}>
        <Text size="xs" fw={600} flex={1}>
          {title}
        </Text>
        <Text size="xs" c="dimmed" aria-live="polite">
          {outcome}
        </Text>
        <Button variant="subtle" size="compact-xs" h={24} aria-label={`Copy: ${title}`} onClick={copy}>
          Copy
        </Button>
      </Group>
      <Scroller label={title} maxHeight="28rem">
        <pre>{children}</pre>
      </Scroller>
    </div>
  );
}
