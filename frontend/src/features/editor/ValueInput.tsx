import { baselineOf, editOf, isOnAxis, sectionOf, withText } from "./draft";
import { inputId } from "./faults";
import type { Field } from "./fields";
import type { Form } from "./form";
import { ScalarInput } from "./ScalarInput";
import { toText } from "./typing";

/** A field's value at every age, in the reform or among the assumptions. */
export function ValueInput({ form, field, compact }: { form: Form; field: Field; compact?: boolean }) {
  const { draft } = form;
  const id = inputId.value(field.path);
  const section = sectionOf(field);
  const baseline = toText(field.parameter, baselineOf(draft, field));
  return (
    <ScalarInput
      id={id}
      field={field}
      text={draft[section][field.path] ?? baseline}
      onChange={(text) => form.change(id, withText(draft, section, field.path, text))}
      invalid={form.errorAt(id) !== undefined}
      placeholder={baseline}
      edited={editOf(draft, field) !== undefined}
      locked={isOnAxis(draft, field) ? "On an axis" : undefined}
      compact={compact}
    />
  );
}
