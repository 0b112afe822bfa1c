import { Stack, Text, Title } from "@mantine/core";
import { describeTiming } from "@/format/timing";
import { showWithUnit } from "@/format/values";
import type { Form } from "./form";
import { isComplete, timingOf } from "./timed";
import { readValue } from "./typing";

/** The timed changes as they were understood. */
export function TimedSummary({ form: { draft, fields } }: { form: Form }) {
  if (draft.timed.length === 0) return null;
  return (
    <Stack gap={6}>
      <Title order={3}>Timed changes</Title>
      {draft.timed.map((timed) => {
        const timing = timingOf(timed);
        return (
          <div key={timed.id}>
            {Object.entries(timed.set).map(([path, text]) => {
              const field = fields.get(path);
              if (!field) return null;
              const value = readValue(field.parameter, text);
              return (
                <Text key={path}>
                  {field.label},{" "}
                  <b>{value === undefined ? `“${text}”` : showWithUnit(value, field.parameter.unit)}</b>
                </Text>
              );
            })}
            <Text c="dimmed">{isComplete(timing) ? describeTiming(timing) : "Needs its ages"}</Text>
          </div>
        );
      })}
    </Stack>
  );
}
