import { type ComboboxItem, Select } from "@mantine/core";
import { Section } from "@/ui/Section";
import { AxisRow } from "./AxisRow";
import { emptyAxis, isOnAxis, MAX_AXES } from "./draft";
import { inputId } from "./faults";
import { hasWords, isNumeric } from "./fields";
import type { Form } from "./form";

const PLACES = ["Rows", "Columns", "Separate tables"];

export function AxesSection({ form, reveal }: { form: Form; reveal: (place: { input: string }) => void }) {
  const { draft, fields } = form;
  // The elements of tables far outnumber the other fields, so they come last.
  const free = [...fields.values()]
    .filter((field) => !isOnAxis(draft, field))
    .sort((one, other) => Number(one.key !== undefined) - Number(other.key !== undefined));

  function add(path: string | null) {
    const field = fields.get(path ?? "");
    if (!field) return;
    const list = isNumeric(field.parameter) ? "" : (field.parameter.choices ?? ["false", "true"]).join(", ");
    const input = inputId.axis(field.path);
    form.change(input, { ...draft, axes: [...draft.axes, { ...emptyAxis(field.path), list }] });
    reveal({ input });
  }

  return (
    <Section
      title="Grid"
      description="To compare several values of a parameter, make it an axis. Every combination is run."
    >
      {draft.axes.map((axis, position) => {
        const field = fields.get(axis.path);
        return (
          field && <AxisRow key={axis.path} form={form} axis={axis} field={field} place={PLACES[position]} />
        );
      })}
      {draft.axes.length < MAX_AXES && (
        <Select
          key={draft.axes.length}
          aria-label="Add an axis"
          placeholder="Add an axis: search for a parameter"
          nothingFoundMessage="No parameter matches"
          searchable
          data={free.map(({ path, label }) => ({ value: path, label }))}
          filter={({ options, search }) =>
            (options as ComboboxItem[]).filter(({ value, label }) => hasWords(`${label} ${value}`, search))
          }
          comboboxProps={{ keepMounted: false, shadow: "md" }}
          value={null}
          onChange={add}
        />
      )}
    </Section>
  );
}
