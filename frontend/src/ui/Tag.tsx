import { Badge } from "@mantine/core";

export interface Look {
  /** The colours of the text and of its ground. */
  c: string;
  bg: string;
  title?: string;
  children: string;
}

/** A word for the state of what it stands beside. */
export function Tag(look: Look) {
  return <Badge {...look} radius="sm" tt="none" fz="xs" fw={600} lts={0} miw="max-content" />;
}
