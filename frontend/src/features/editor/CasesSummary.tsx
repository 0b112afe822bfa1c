import { Stack, Text, Title } from "@mantine/core";
import { CASE_SECTIONS, ownSettings } from "./cases";
import type { Form } from "./form";
import { SETTINGS } from "./settings";
import { ValueWords } from "./ValueWords";

const DETAILED = 4;

/** The cases as they were understood. Many are only named, so that the button to run stays in view. */
export function CasesSummary({ form: { draft, fields } }: { form: Form }) {
  if (draft.cases.length === 0) return null;
  return (
    <Stack gap={6}>
      <Title order={3}>Cases</Title>
      {draft.cases.length > DETAILED ? (
        <Text lineClamp={4}>
          {draft.cases.length} cases: {draft.cases.map(({ name }) => name).join("; ")}
        </Text>
      ) : (
        draft.cases.map((own) => {
          const settings = ownSettings(own);
          const isPlain = Object.keys({ ...own.assumptions, ...own.changes }).length + settings.length === 0;
          return (
            <div key={own.id}>
              <Text fw={600}>{own.name}</Text>
              {isPlain && <Text c="dimmed">The scenario as it is</Text>}
              {CASE_SECTIONS.map((section) => (
                <ValueWords key={section} texts={own[section]} fields={fields} />
              ))}
              {settings.map(([name, value]) => (
                <Text key={name}>
                  {SETTINGS[name].label},{" "}
                  <b>{SETTINGS[name].choices?.[value] ?? value.toLocaleString("en-GB")}</b>
                </Text>
              ))}
            </div>
          );
        })
      )}
    </Stack>
  );
}
