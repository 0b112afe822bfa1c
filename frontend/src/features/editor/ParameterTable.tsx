import { Alert, Button, Group, Text } from "@mantine/core";
import { type ClipboardEvent, type KeyboardEvent, useState } from "react";
import type { Parameter } from "@/api/types";
import { RATE, showValue, unitWords } from "@/format/values";
import { Copyable } from "@/ui/Copyable";
import { baselineOf, isOnAxis } from "./draft";
import { inputId, type Reveal } from "./faults";
import { fieldsOf } from "./fields";
import type { Form } from "./form";
import classes from "./Parameters.module.css";
import { HEADINGS, isBlock } from "./pasting";
import { usePaste } from "./usePaste";
import { valueProps } from "./ValueInput";
import { VaryButton } from "./VaryButton";

const MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

function Pasted({
  pasting: { outcome, paste, undo },
  focus,
}: {
  pasting: ReturnType<typeof usePaste>;
  focus: () => void;
}) {
  if (!outcome) return null;
  const button = (words: string, act: () => void) => (
    <Button
      key={words}
      variant="default"
      size="compact-sm"
      onClick={() => {
        act();
        focus();
      }}
    >
      {words}
    </Button>
  );
  if ("words" in outcome) {
    return (
      <Group gap="xs" mt={6}>
        <Text role="status">{outcome.words}</Text>
        {button("Undo the paste", undo)}
      </Group>
    );
  }
  return (
    <Alert color="yellow" p="xs" mt={6}>
      <Group gap="xs">
        <Text>Nothing was pasted. {outcome.refusal.message}</Text>
        {outcome.refusal.asksRates &&
          (["fractions", "per cent"] as const).map((bare) =>
            button(`Read as ${bare}`, () => paste(outcome.text, bare)),
          )}
      </Group>
    </Alert>
  );
}

/** Bands or an age profile, edited as in a spreadsheet. It is one stop for the Tab key, however long it is. */
export function ParameterTable({
  form,
  parameter,
  reveal,
}: {
  form: Form;
  parameter: Parameter;
  reveal: Reveal;
}) {
  const fields = fieldsOf(parameter);
  const [row, setRow] = useState(0);
  const pasting = usePaste(form, parameter);
  const unit = unitWords(parameter.unit);
  const sign = parameter.unit === RATE ? "%" : "";
  const focus = (at: number) => document.getElementById(inputId.value(fields[at]?.path ?? ""))?.focus();

  function move(event: KeyboardEvent) {
    const by = MOVES[event.key];
    if (!by || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    focus(row + by);
  }

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData.getData("text/plain");
    if (form.readOnly || !isBlock(text)) return;
    event.preventDefault();
    pasting.paste(text);
  }

  const hint = !form.readOnly && (
    <Text size="xs" c="dimmed">
      Paste from a spreadsheet into any row. Arrow keys move.
    </Text>
  );
  return (
    <div className={classes.wide}>
      <Copyable
        title={`${parameter.group}: ${parameter.label}`}
        units={unit}
        source={form.draft.baseline}
        beside={hint}
      >
        <div className={classes.sheet}>
          <table aria-label={parameter.label}>
            <thead>
              <tr>
                <th scope="col">{parameter.key_label}</th>
                {[HEADINGS.baseline, HEADINGS[parameter.role]].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                    {unit && `, ${unit}`}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {fields.map((field, at) => {
                const { id, text, placeholder, invalid, edited, onChange, onBlur } = valueProps(form, field);
                const [isVaried, tabIndex] = [isOnAxis(form.draft, field), at === row ? 0 : -1];
                const shown = isVaried ? "On an axis" : text;
                return (
                  <tr key={field.path}>
                    <th scope="row">{field.key}</th>
                    <td>{showValue(baselineOf(form.draft, field), parameter.unit)}</td>
                    <td>
                      <span
                        data-copy={isVaried ? shown : `${text.replace("%", "").trim() || placeholder}${sign}`}
                      >
                        <input
                          id={id}
                          className={edited ? classes.edited : undefined}
                          aria-label={field.label}
                          aria-invalid={invalid}
                          aria-errormessage={invalid ? `${id}-error` : undefined}
                          autoComplete="off"
                          tabIndex={tabIndex}
                          readOnly={isVaried || form.readOnly}
                          placeholder={placeholder}
                          value={shown}
                          onChange={(event) => {
                            pasting.dismiss();
                            onChange(event.currentTarget.value);
                          }}
                          onFocus={(event) => {
                            setRow(at);
                            event.currentTarget.select();
                          }}
                          onBlur={onBlur}
                          onKeyDown={move}
                          onPaste={paste}
                        />
                      </span>
                    </td>
                    <td data-copy="">
                      <VaryButton form={form} field={field} reveal={reveal} tabIndex={tabIndex} />
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      </Copyable>
      <Pasted pasting={pasting} focus={() => focus(row)} />
    </div>
  );
}
