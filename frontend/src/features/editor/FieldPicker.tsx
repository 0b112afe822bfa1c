import { type ComboboxItem, Select, type SelectProps } from "@mantine/core";
import { type Field, hasWords } from "./fields";

interface Props extends Pick<SelectProps, "id" | "size" | "error"> {
  /** What picking a field does. */
  action: string;
  fields: Field[];
  onPick: (field: Field) => void;
}

/** A search among fields. Give it a new key after each pick, which empties it. */
export function FieldPicker({ action, fields, onPick, ...select }: Props) {
  // The elements of tables far outnumber the other fields, so they come last.
  const ordered = [...fields].sort(
    (one, other) => Number(one.key !== undefined) - Number(other.key !== undefined),
  );
  return (
    <Select
      {...select}
      aria-label={action}
      placeholder={`${action}: search for a parameter`}
      nothingFoundMessage="No parameter matches"
      searchable
      data={ordered.map(({ path, label }) => ({ value: path, label }))}
      filter={({ options, search }) =>
        (options as ComboboxItem[]).filter(({ value, label }) => hasWords(`${label} ${value}`, search))
      }
      comboboxProps={{ keepMounted: false, shadow: "md" }}
      value={null}
      onChange={(chosen) => {
        const field = fields.find(({ path }) => path === chosen);
        if (field) onPick(field);
      }}
    />
  );
}
