import { digits } from "@/format/values";
import { baselineOf, editOf, sectionOf, withText } from "./draft";
import { inputId } from "./faults";
import type { Field } from "./fields";
import type { Form } from "./form";
import { ScalarInput } from "./ScalarInput";
import { multiplied, toText } from "./typing";

/** What the input of a field's value at every age needs, in the reform or among the assumptions. */
export function valueProps(form: Form, field: Field) {
  const { draft } = form;
  const id = inputId.value(field.path);
  const section = sectionOf(field);
  const baseline = baselineOf(draft, field);
  const isLarge = typeof baseline === "number" && Math.abs(baseline) >= 10_000;
  const placeholder = isLarge ? digits(baseline, true) : toText(field.parameter, baseline);
  const text = draft[section][field.path] ?? placeholder;
  const onChange = (next: string) => form.change(id, withText(draft, section, field.path, next));
  return {
    id,
    text,
    placeholder,
    onChange,
    onBlur() {
      const level = multiplied(field.parameter, text, baseline);
      if (level !== text) onChange(level);
    },
    invalid: form.errorAt(id) !== undefined,
    edited: editOf(draft, field) !== undefined,
    readOnly: form.readOnly,
  };
}

export function ValueInput({ form, field }: { form: Form; field: Field }) {
  return <ScalarInput field={field} {...valueProps(form, field)} />;
}
