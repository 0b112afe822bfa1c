import { Code } from "@mantine/core";

/** The document's words, whose only markup is `code`. */
export function Prose({ children }: { children: string }) {
  return children.split("`").map((part, at) =>
    // biome-ignore lint/suspicious/noArrayIndexKey: the parts never move.
    at % 2 ? <Code key={at}>{part}</Code> : part,
  );
}
