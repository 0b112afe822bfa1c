import { Text } from "@mantine/core";

/** A caution about the figures beside it. */
export function Warning({ message }: { message: string }) {
  return (
    <Text pl="sm" style={{ borderLeft: "3px solid var(--mantine-color-yellow-7)" }}>
      {message}
    </Text>
  );
}
