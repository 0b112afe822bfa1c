import { Checkbox, NativeSelect, SimpleGrid, Stack, TextInput, Title } from "@mantine/core";
import { unitWords } from "@/format/values";
import { Section } from "@/ui/Section";
import { adultsIn } from "./requests";
import type { Texts } from "./search";
import type { ErrorAt, FamilyInput } from "./types";
import { ADULTS } from "./words";

interface Props {
  inputs: FamilyInput[];
  family: Texts;
  errorAt: ErrorAt;
  onChange: (family: Texts) => void;
}

const BLANKS: Texts = {
  age_2: "The same",
  child_ages: "Such as 8, 5",
  state_pension_1: "As entitled",
  state_pension_2: "As entitled",
};

export function FamilySection({ inputs, family, errorAt, onChange }: Props) {
  function control({ label, kind, unit }: FamilyInput, column = "") {
    const set = (text: string) => onChange({ ...family, [column]: text });
    if (kind === "switch") {
      const checked = family[column] === "yes";
      return (
        <Checkbox key={column} label={label} checked={checked} onChange={() => set(checked ? "" : "yes")} />
      );
    }
    return (
      <TextInput
        key={column}
        label={label}
        description={unit === "years" ? undefined : unitWords(unit)}
        placeholder={BLANKS[column]}
        autoComplete="off"
        value={family[column] ?? ""}
        error={errorAt(column)}
        onChange={(event) => set(event.currentTarget.value)}
      />
    );
  }

  const adults = ADULTS.slice(0, adultsIn(family));
  const shared = inputs.filter(({ name, columns }) => columns.length === 1 && name !== "adults");
  const own = inputs.filter(({ columns }) => columns.length === 2);
  return (
    <Section title="Family">
      <SimpleGrid cols={2} verticalSpacing="xs" style={{ alignItems: "end" }}>
        <NativeSelect
          label="Adults"
          data={[
            { value: "1", label: "One adult" },
            { value: "2", label: "A couple" },
          ]}
          value={String(adults.length)}
          error={errorAt("adults")}
          onChange={(event) => onChange({ ...family, adults: event.currentTarget.value })}
        />
        {shared.map((input) => control(input, input.columns[0]))}
      </SimpleGrid>
      {adults.map((title, at) => (
        <Stack
          key={title}
          role="group"
          aria-label={title}
          gap={4}
          pt="xs"
          style={{ borderTop: "var(--rule)" }}
        >
          <Title order={3}>{title}</Title>
          <SimpleGrid cols={2} verticalSpacing="xs" style={{ alignItems: "end" }}>
            {own.map((input) => control(input, input.columns[at]))}
          </SimpleGrid>
        </Stack>
      ))}
    </Section>
  );
}
