import { Chip, Group, Input, SegmentedControl, Text } from "@mantine/core";
import { sentenceCase, showValue, unitWords } from "@/format/values";
import { inMode } from "./axes";
import type { DraftAxis } from "./draft";
import { inputId } from "./faults";
import { type Field, isNumeric } from "./fields";
import type { Form } from "./form";
import { splitList } from "./typing";

const MODES = [
  { value: "list", label: "List" },
  { value: "range", label: "Range" },
];

interface ValuesProps {
  id: string;
  axis: DraftAxis;
  field: Field;
  error: string | undefined;
  update: (part: Partial<DraftAxis>) => void;
}

function Options({ id, axis, field, update }: ValuesProps) {
  const options = field.parameter.choices ?? [false, true];
  return (
    <Chip.Group
      multiple
      value={splitList(axis.list)}
      onChange={(chosen) => update({ list: chosen.join(", ") })}
    >
      {options.map((option, position) => (
        <Chip key={String(option)} id={position === 0 ? id : undefined} value={String(option)}>
          {showValue(option, "")}
        </Chip>
      ))}
    </Chip.Group>
  );
}

function Numbers({ id, axis, field, error, update }: ValuesProps) {
  const parts = axis.mode === "list" ? (["list"] as const) : (["from", "to", "step"] as const);
  return (
    <>
      <SegmentedControl
        size="xs"
        aria-label="How to give the values"
        data={MODES}
        value={axis.mode}
        onChange={(mode) => update(inMode(axis, field, mode as DraftAxis["mode"]))}
      />
      {parts.map((part, position) => (
        <Input
          key={part}
          id={position === 0 ? id : undefined}
          flex={1}
          aria-label={part === "list" ? "Values" : sentenceCase(part)}
          placeholder={part === "list" ? "Values, with a comma and a space between them" : undefined}
          leftSection={part !== "list" && <Text c="dimmed">{part}</Text>}
          leftSectionWidth={part === "list" ? undefined : 48}
          leftSectionPointerEvents="none"
          value={axis[part]}
          error={error !== undefined}
          aria-errormessage={error && `${id}-error`}
          onChange={(event) => update({ [part]: event.currentTarget.value })}
        />
      ))}
      <Text c="dimmed">{unitWords(field.parameter.unit)}</Text>
    </>
  );
}

/** An axis's values. They show in the grid and beside their parameter, so the first input's `id` is given. */
export function AxisValues({
  form,
  id,
  axis,
  field,
}: { form: Form } & Pick<ValuesProps, "id" | "axis" | "field">) {
  const { draft } = form;
  const error = form.errorAt(inputId.axis(axis.path));
  const update = (part: Partial<DraftAxis>) =>
    form.change(inputId.axis(axis.path), {
      ...draft,
      axes: draft.axes.map((each) => (each === axis ? { ...axis, ...part } : each)),
    });
  const Values = isNumeric(field.parameter) ? Numbers : Options;
  return (
    <>
      <Group gap="xs">
        <Values id={id} axis={axis} field={field} error={error} update={update} />
      </Group>
      {error && <Input.Error id={`${id}-error`}>{error}</Input.Error>}
    </>
  );
}
