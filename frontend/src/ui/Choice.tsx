import { NativeSelect } from "@mantine/core";

interface Props {
  label: string;
  terms: Record<string, { label: string }>;
  value: string;
  onChange: (name: string) => void;
  size?: "xs";
}

/** A drop-down list of named things, with its label beside it. */
export function Choice({ label, terms, value, onChange, size }: Props) {
  return (
    <NativeSelect
      label={label}
      size={size}
      data={Object.entries(terms).map(([name, term]) => ({ value: name, label: term.label }))}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
      styles={{ root: { display: "flex", alignItems: "center", gap: 8, flexShrink: 0, maxWidth: "100%" } }}
    />
  );
}
