import { NativeSelect, SimpleGrid, Stack, TextInput } from "@mantine/core";
import type { ChangeEvent } from "react";
import type { Timing } from "@/format/timing";
import { inputId } from "./faults";
import type { Form } from "./form";
import { type DraftTimed, TIMING_LABELS } from "./timed";

const LASTS: { value: DraftTimed["lasts"]; label: string }[] = [
  { value: "permanent", label: "Permanent" },
  { value: "temporary", label: "Temporary" },
];
const NOTICES: { value: DraftTimed["notice"]; label: string }[] = [
  { value: "foreseen", label: "Foreseen all along" },
  { value: "surprise", label: "A surprise" },
  { value: "announced", label: "Announced earlier" },
];

interface Props {
  form: Form;
  timed: DraftTimed;
  update: (input: string, part: Partial<DraftTimed>) => void;
}

/** When a timed change starts and ends, and when people learn of it. */
export function TimingInputs({ form, timed, update }: Props) {
  const age = (name: keyof Timing) => {
    const id = inputId.timed(timed.id, name);
    const onChange = (event: ChangeEvent<HTMLInputElement>) =>
      update(id, { [name]: event.currentTarget.value });
    const error = form.errorAt(id);
    const typing = { inputMode: "numeric", autoComplete: "off" } as const;
    return { id, label: TIMING_LABELS[name], value: timed[name], error, onChange, ...typing };
  };
  // A choice counts as an edit of the age that it governs, which clears that age's error.
  const choice = (name: "lasts" | "notice", governs: keyof Timing) => ({
    value: timed[name],
    onChange: (event: ChangeEvent<HTMLSelectElement>) =>
      update(inputId.timed(timed.id, governs), { [name]: event.currentTarget.value }),
  });
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }}>
      <TextInput {...age("from_age")} />
      <Stack gap={4}>
        <NativeSelect label="How long" data={LASTS} {...choice("lasts", "until_age")} />
        {timed.lasts === "temporary" && <TextInput {...age("until_age")} />}
      </Stack>
      <Stack gap={4}>
        <NativeSelect label="What people know" data={NOTICES} {...choice("notice", "announced")} />
        {timed.notice === "announced" && <TextInput {...age("announced")} />}
      </Stack>
      <TextInput placeholder="At once" {...age("phase_in_years")} />
    </SimpleGrid>
  );
}
