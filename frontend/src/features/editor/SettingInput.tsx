import { NativeSelect, TextInput } from "@mantine/core";
import type { ChangeEvent } from "react";
import type { Settings } from "@/api/types";
import { SETTINGS } from "./settings";

interface Props {
  id: string;
  name: keyof Settings;
  text: string;
  error: string | undefined;
  onChange: (text: string) => void;
  /** If given, the setting may be left blank, and these words say what that means. */
  blank?: string;
}

export function SettingInput({ id, name, text, error, onChange, blank }: Props) {
  const { label, description, choices } = SETTINGS[name];
  const input = {
    id,
    label,
    error,
    value: text,
    ...(blank ? { size: "xs" } : { description }),
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onChange(event.currentTarget.value),
  };
  if (!choices) return <TextInput {...input} inputMode="numeric" placeholder={blank} />;
  const options = Object.entries({ ...(blank && { "": blank }), ...choices });
  return <NativeSelect {...input} data={options.map(([value, words]) => ({ value, label: words }))} />;
}
