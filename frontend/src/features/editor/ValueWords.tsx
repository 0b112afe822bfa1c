import { Text } from "@mantine/core";
import { showWithUnit } from "@/format/values";
import type { Fields } from "./fields";
import { readValue } from "./typing";

/** Typed values, by path, as they were understood. */
export function ValueWords({ texts, fields }: { texts: Record<string, string>; fields: Fields }) {
  return Object.entries(texts).map(([path, text]) => {
    const field = fields.get(path);
    if (!field) return null;
    const value = readValue(field.parameter, text);
    return (
      <Text key={path}>
        {field.label}, <b>{value === undefined ? `“${text}”` : showWithUnit(value, field.parameter.unit)}</b>
      </Text>
    );
  });
}
