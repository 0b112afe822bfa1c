import { START_AGE } from "@/api/startAge";
import { Section } from "@/ui/Section";
import { AxisRow } from "./AxisRow";
import { emptyAxis, isOnAxis, MAX_AXES } from "./draft";
import { FieldPicker } from "./FieldPicker";
import { inputId } from "./faults";
import { type Field, isNumeric } from "./fields";
import type { Form } from "./form";

const PLACES = ["Rows", "Columns", "Separate tables"];

export function AxesSection({ form, reveal }: { form: Form; reveal: (place: { input: string }) => void }) {
  const { draft, fields } = form;
  const free = [...fields.values()].filter(
    (field) => !isOnAxis(draft, field) && (field.path !== START_AGE || draft.timed.length > 0),
  );

  function add(field: Field) {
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
        <FieldPicker key={draft.axes.length} action="Add an axis" fields={free} onPick={add} />
      )}
    </Section>
  );
}
