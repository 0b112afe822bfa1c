import { NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import type { ChangeEvent } from "react";
import { ACCURACIES, INTERPOLATIONS, SOLVERS } from "@/features/runs/settings";
import { Section } from "@/ui/Section";
import type { Draft } from "./draft";
import { inputId } from "./faults";
import type { Form } from "./form";

const options = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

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
          data={options(ACCURACIES)}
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
        <NativeSelect
          label="Solver"
          description="Search is much slower, and for checking."
          data={options(SOLVERS)}
          {...setting("solver")}
        />
        <NativeSelect
          label="Interpolation"
          description="Between the points of the model's grids."
          data={options(INTERPOLATIONS)}
          {...setting("interpolation")}
        />
      </SimpleGrid>
    </Section>
  );
}
