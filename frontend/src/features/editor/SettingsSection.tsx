import { NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import type { ChangeEvent } from "react";
import { Section } from "@/ui/Section";
import type { Accuracy, Draft } from "./draft";
import { inputId } from "./faults";
import type { Form } from "./form";

const ACCURACIES: Record<Accuracy, string> = { draft: "Draft", standard: "Standard", fine: "Fine" };

export function SettingsSection({ form }: { form: Form }) {
  const { draft } = form;
  const setting = (name: keyof Draft["settings"]) => {
    const id = inputId.setting(name);
    const onChange = (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      form.change(id, { ...draft, settings: { ...draft.settings, [name]: event.currentTarget.value } });
    return { id, value: draft.settings[name], error: form.errorAt(id), onChange };
  };
  return (
    <Section title="Settings">
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <NativeSelect
          label="Accuracy"
          description="Draft is quick and rough."
          data={Object.entries(ACCURACIES).map(([value, label]) => ({ value, label }))}
          {...setting("accuracy")}
        />
        <TextInput
          label="Households"
          description="More give smaller errors."
          inputMode="numeric"
          {...setting("households")}
        />
        <TextInput
          label="Seed"
          description="Fixes the random draws."
          inputMode="numeric"
          {...setting("seed")}
        />
      </SimpleGrid>
    </Section>
  );
}
