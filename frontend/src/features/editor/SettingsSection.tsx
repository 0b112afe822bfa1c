import { SimpleGrid } from "@mantine/core";
import { Section } from "@/ui/Section";
import { inputId } from "./faults";
import type { Form } from "./form";
import { SettingInput } from "./SettingInput";
import { SETTING_NAMES } from "./settings";

export function SettingsSection({ form }: { form: Form }) {
  const { draft } = form;
  return (
    <Section title="Settings">
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        {SETTING_NAMES.map((name) => {
          const id = inputId.setting(name);
          return (
            <SettingInput
              key={name}
              id={id}
              name={name}
              text={draft.settings[name]}
              error={form.errorAt(id)}
              onChange={(text) =>
                form.change(id, { ...draft, settings: { ...draft.settings, [name]: text } })
              }
            />
          );
        })}
      </SimpleGrid>
    </Section>
  );
}
