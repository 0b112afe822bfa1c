import { NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import { Section } from "@/ui/Section";
import type { Texts } from "./search";
import type { ErrorAt } from "./types";
import { VARYING_WORDS } from "./words";

interface Props {
  varying: Texts;
  isCouple: boolean;
  usesHours: boolean;
  errorAt: ErrorAt;
  onChange: (varying: Texts) => void;
}

export function VaryingSection({ varying, isCouple, usesHours, errorAt, onChange }: Props) {
  const bound = (name: string) => ({
    value: varying[name] ?? "",
    error: errorAt(name),
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onChange({ ...varying, [name]: currentTarget.value }),
  });
  return (
    <Section title="Range of the charts">
      <SimpleGrid cols={2} verticalSpacing="xs">
        <TextInput label={VARYING_WORDS.up_to} placeholder="Automatic" {...bound("up_to")} />
        {usesHours && (
          <TextInput label={VARYING_WORDS.hourly_wage} placeholder="Their own" {...bound("hourly_wage")} />
        )}
        {isCouple && (
          <NativeSelect
            label={VARYING_WORDS.adult}
            data={[
              { value: "", label: "First adult" },
              { value: "2", label: "Second adult" },
            ]}
            {...bound("adult")}
          />
        )}
      </SimpleGrid>
    </Section>
  );
}
