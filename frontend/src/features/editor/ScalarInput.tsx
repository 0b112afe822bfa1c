import { Input, NativeSelect, Switch } from "@mantine/core";
import { showValue, unitWords } from "@/format/values";
import type { Field } from "./fields";
import classes from "./Parameters.module.css";

interface Props {
  id: string;
  field: Field;
  text: string;
  onChange: (text: string) => void;
  onBlur?: () => void;
  /** If so, the element with the id `${id}-error` gives the cause. */
  invalid: boolean;
  /** In place of that id, where several inputs share a cause. */
  errorId?: string;
  placeholder?: string;
  edited?: boolean;
  readOnly?: boolean;
}

/** The control for one scalar: a switch, a list of choices or a number with its unit. */
export function ScalarInput(props: Props) {
  const { id, field, text, onChange, invalid, placeholder, edited, readOnly } = props;
  const { parameter } = field;
  const cause = invalid ? (props.errorId ?? `${id}-error`) : undefined;
  const named = { id, "aria-label": field.label, "aria-errormessage": cause };
  const box = {
    ...named,
    error: invalid,
    classNames: { input: edited ? classes.edited : undefined },
  };

  if (parameter.kind === "switch") {
    const checked = text === "true";
    return (
      <Switch
        {...named}
        label={showValue(checked, "")}
        checked={checked}
        disabled={readOnly}
        onChange={() => onChange(String(!checked))}
      />
    );
  }
  if (parameter.choices) {
    return (
      <NativeSelect
        {...box}
        disabled={readOnly}
        data={parameter.choices.map((value) => ({ value, label: showValue(value, "") }))}
        value={text}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    );
  }
  const unit = unitWords(parameter.unit);
  return (
    <Input
      {...box}
      styles={{ input: { textAlign: "right" } }}
      autoComplete="off"
      readOnly={readOnly}
      variant={readOnly ? "filled" : "default"}
      onFocus={(event) => event.currentTarget.select()}
      onBlur={props.onBlur}
      placeholder={placeholder}
      value={text}
      onChange={(event) => onChange(event.currentTarget.value)}
      rightSection={unit && <span className={classes.unit}>{unit}</span>}
      rightSectionWidth={unit ? `${1.25 + 0.4 * unit.length}rem` : undefined}
    />
  );
}
