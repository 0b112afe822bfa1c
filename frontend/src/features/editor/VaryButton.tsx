import { isOnAxis, MAX_AXES, withoutAxis } from "./draft";
import { inputId, type Reveal } from "./faults";
import type { Field } from "./fields";
import type { Form } from "./form";
import classes from "./Parameters.module.css";
import { startingAxis } from "./startingAxis";

interface Props {
  form: Form;
  field: Field;
  reveal: Reveal;
  tabIndex?: number;
}

/** Makes a field an axis of the grid, or a single value again. A plain button, as a table has one in each row. */
export function VaryButton({ form, field, reveal, tabIndex }: Props) {
  if (form.readOnly) return null;
  const { draft } = form;
  const isOn = isOnAxis(draft, field);
  const isFull = !isOn && draft.axes.length >= MAX_AXES;

  function toggle() {
    const [axis, value] = [inputId.axis(field.path), inputId.value(field.path)];
    const next = isOn
      ? withoutAxis(draft, field.path)
      : { ...draft, axes: [...draft.axes, startingAxis(draft, field)] };
    form.change([axis, value], next);
    // A table's row has no room for an axis's values, so those are only in the grid.
    reveal({ input: isOn || field.key === undefined ? value : axis });
  }

  return (
    <button
      type="button"
      className={classes.vary}
      tabIndex={tabIndex}
      aria-label={`Vary ${field.parameter.label}${field.key ? `, ${field.parameter.key_label} ${field.key}` : ""}`}
      aria-pressed={isOn}
      title={
        isFull ? `A grid has at most ${MAX_AXES} axes` : "Compare several values, as an axis of the grid"
      }
      disabled={isFull}
      onClick={toggle}
    >
      Vary
    </button>
  );
}
