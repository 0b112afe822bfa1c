import { Input, NativeSelect, Switch } from "@mantine/core";
import { showValue, unitWords } from "@/format/values";
import { baselineOf, editOf, isOnAxis, sectionOf, withText } from "./draft";
import { inputId } from "./faults";
import type { Field } from "./fields";
import type { Form } from "./form";
import classes from "./Parameters.module.css";
import { toText } from "./typing";

interface Props {
  form: Form;
  field: Field;
  /** For an element of a table, which has room for no unit but a sign. */
  compact?: boolean;
}

/** The control for one scalar: a switch, a list of choices or a number with its unit. */
export function ValueInput({ form, field, compact = false }: Props) {
  const { draft } = form;
  const { parameter, path } = field;
  const id = inputId.value(path);
  const section = sectionOf(field);
  const baseline = toText(parameter, baselineOf(draft, field));
  const text = draft[section][path] ?? baseline;
  const set = (next: string) => form.change(id, withText(draft, section, path, next));
  const invalid = form.errorAt(id) !== undefined;
  const named = { id, "aria-label": field.label, "aria-errormessage": invalid ? `${id}-error` : undefined };
  const box = {
    ...named,
    size: compact ? "xs" : "sm",
    error: invalid,
    classNames: { input: editOf(draft, field) ? classes.edited : undefined },
  };

  if (isOnAxis(draft, field)) return <Input {...box} readOnly variant="filled" value="On an axis" />;
  if (parameter.kind === "switch") {
    const checked = text === "true";
    return (
      <Switch
        {...named}
        label={showValue(checked, "")}
        checked={checked}
        onChange={() => set(String(!checked))}
      />
    );
  }
  if (parameter.choices) {
    return (
      <NativeSelect
        {...box}
        data={parameter.choices.map((value) => ({ value, label: showValue(value, "") }))}
        value={text}
        onChange={(event) => set(event.currentTarget.value)}
      />
    );
  }
  const words = unitWords(parameter.unit);
  const unit = compact && words.length > 1 ? "" : words;
  return (
    <Input
      {...box}
      styles={{ input: { textAlign: "right" } }}
      autoComplete="off"
      placeholder={baseline}
      value={text}
      onChange={(event) => set(event.currentTarget.value)}
      rightSection={unit && <span className={classes.unit}>{unit}</span>}
      rightSectionWidth={unit ? `${1.25 + 0.4 * unit.length}rem` : undefined}
    />
  );
}
