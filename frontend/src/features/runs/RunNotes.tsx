import { Stack, Text, Title } from "@mantine/core";
import type { Run } from "@/api/types";
import { count, showValue, showWithUnit } from "@/format/values";
import { Section } from "@/ui/Section";

function Changes({ title, changes }: { title: string; changes: Run["changes"] }) {
  if (changes.length === 0) return null;
  return (
    <Stack gap={4}>
      <Title order={3}>{title}</Title>
      {changes.map(({ parameter, label, unit, baseline, value }) => (
        <Text key={parameter}>
          {label}, from {showValue(baseline, unit)} to <b>{showWithUnit(value, unit)}</b>
        </Text>
      ))}
    </Stack>
  );
}

/** What a reader must know before quoting a run's figures. */
export function RunNotes({ run }: { run: Run }) {
  const { labels, warnings, changes } = run;
  const { accuracy, households, seed } = run.provenance.settings;
  return (
    <>
      {warnings.length > 0 && (
        <Section title="Warnings">
          {warnings.map(({ message }) => (
            <Text key={message} pl="sm" style={{ borderLeft: "3px solid var(--mantine-color-yellow-7)" }}>
              {message}
            </Text>
          ))}
        </Section>
      )}
      <Section title="What the figures mean">
        {[labels.horizon, labels.prices, labels.population, labels.life].map((label) => (
          <Text key={label}>{label}</Text>
        ))}
        <Text>
          <b>Not modelled:</b> {labels.not_modelled.join("; ")}.
        </Text>
      </Section>
      <Section title="What was run">
        {changes.length + run.axes.length === 0 && <Text>The baseline against itself, with no changes.</Text>}
        <Changes title="Reform" changes={changes.filter(({ role }) => role === "policy")} />
        <Changes title="Assumptions" changes={changes.filter(({ role }) => role === "assumption")} />
        <Text>
          {count(households ?? 0, "household")} at {accuracy} accuracy, with seed {seed}.
        </Text>
        <Text size="xs" c="dimmed">
          Lifecourse {run.provenance.version}, run {run.id}
        </Text>
      </Section>
    </>
  );
}
