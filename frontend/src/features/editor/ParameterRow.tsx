import { Input, Text } from "@mantine/core";
import type { Parameter } from "@/api/types";
import { sentenceCase, showValue, showWithUnit, unitWords } from "@/format/values";
import { baselineOf, editOf } from "./draft";
import { inputId } from "./faults";
import { type Field, fieldsOf } from "./fields";
import type { Form } from "./form";
import classes from "./Parameters.module.css";
import { ValueInput } from "./ValueInput";

function bounds({ minimum, maximum, unit }: Parameter): string | undefined {
  if (minimum === null) return maximum === null ? undefined : `At most ${showWithUnit(maximum, unit)}`;
  if (maximum === null) return `At least ${showWithUnit(minimum, unit)}`;
  return `From ${showValue(minimum, unit)} to ${showWithUnit(maximum, unit)}`;
}

function TableInputs({ form, fields }: { form: Form; fields: Field[] }) {
  return (
    <div className={classes.elements}>
      {fields.map((field) => (
        <div key={field.path}>
          <Text size="xs" c="dimmed">
            {field.parameter.key_label} {field.key}
          </Text>
          <ValueInput form={form} field={field} compact />
          {editOf(form.draft, field) && (
            <Text size="xs" c="dimmed" ta="right">
              Baseline: {showValue(baselineOf(form.draft, field), field.parameter.unit)}
            </Text>
          )}
        </div>
      ))}
    </div>
  );
}

/** One parameter, with all that the registry says of it. */
export function ParameterRow({ form, parameter }: { form: Form; parameter: Parameter }) {
  const fields = fieldsOf(parameter);
  const scalar = parameter.kind === "table" ? undefined : fields[0];
  const facts = [
    scalar && `Baseline: ${showWithUnit(baselineOf(form.draft, scalar), parameter.unit)}`,
    bounds(parameter) ?? unitWords(parameter.unit),
  ];
  return (
    <div className={classes.row}>
      <div>
        <Text fw={600}>{parameter.label}</Text>
        <Text>{parameter.description}</Text>
      </div>
      {scalar ? <ValueInput form={form} field={scalar} /> : <TableInputs form={form} fields={fields} />}
      {fields.map(({ path, key }) => {
        const error = form.errorAt(inputId.value(path));
        return (
          error && (
            <Input.Error key={path} id={`${inputId.value(path)}-error`} className={classes.wide} size="md">
              {key === undefined ? error : `${parameter.key_label} ${key}: ${error}`}
            </Input.Error>
          )
        );
      })}
      <Text size="xs" c="dimmed" className={classes.wide}>
        {facts.filter(Boolean).join(" · ")}
        <br />
        {sentenceCase(parameter.status)} · {parameter.source}
      </Text>
    </div>
  );
}
