import { Text } from "@mantine/core";
import type { Term } from "@/api/types";

/** The terms that have a definition, run together beneath their table. */
export function Definitions({ terms }: { terms: (Term | undefined)[] }) {
  const defined = terms.filter((term): term is Term => Boolean(term?.description));
  if (defined.length === 0) return null;
  return (
    <Text size="xs" c="dimmed" role="note" aria-label="Definitions">
      {defined.map(({ label, description }) => (
        <span key={label}>
          <b style={{ fontWeight: 600 }}>{label}.</b> {description}{" "}
        </span>
      ))}
    </Text>
  );
}
