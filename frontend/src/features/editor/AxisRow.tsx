import { Chip, CloseButton, Group, Input, SegmentedControl, Stack, Text } from "@mantine/core";
import { START_AGE } from "@/api/startAge";
import { sentenceCase, showValue, showWithUnit, unitWords } from "@/format/values";
import { baselineOf, type DraftAxis } from "./draft";
import { inputId } from "./faults";
import { type Field, isNumeric } from "./fields";
import type { Form } from "./form";
import { splitList } from "./typing";

const MODES = [
  { value: "list", label: "List" },
  { value: "range", label: "Range" },
];

interface ValuesProps {
  axis: DraftAxis;
  field: Field;
  error: string | undefined;
  update: (part: Partial<DraftAxis>) => void;
}

function Options({ axis, field, update }: ValuesProps) {
  const options = field.parameter.choices ?? [false, true];
  return (
    <Chip.Group
      multiple
      value={splitList(axis.list)}
      onChange={(chosen) => update({ list: chosen.join(", ") })}
    >
      {options.map((option, position) => (
        <Chip
          key={String(option)}
          id={position === 0 ? inputId.axis(axis.path) : undefined}
          value={String(option)}
        >
          {showValue(option, "")}
        </Chip>
      ))}
    </Chip.Group>
  );
}

function Numbers({ axis, field, error, update }: ValuesProps) {
  const id = inputId.axis(axis.path);
  const parts = axis.mode === "list" ? (["list"] as const) : (["from", "to", "step"] as const);
  return (
    <>
      <SegmentedControl
        size="xs"
        aria-label="How to give the values"
        data={MODES}
        value={axis.mode}
        onChange={(mode) => update({ mode: mode as DraftAxis["mode"] })}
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
      <Text c="dimmed" w={84}>
        {unitWords(field.parameter.unit)}
      </Text>
    </>
  );
}

interface Props {
  form: Form;
  axis: DraftAxis;
  field: Field;
  /** Where the axis will stand in the results. */
  place: string | undefined;
}

export function AxisRow({ form, axis, field, place }: Props) {
  const { draft } = form;
  const id = inputId.axis(axis.path);
  const error = form.errorAt(id);
  const replace = (...next: DraftAxis[]) =>
    form.change(id, { ...draft, axes: draft.axes.flatMap((each) => (each === axis ? next : each)) });
  const note =
    axis.path === START_AGE
      ? field.parameter.description
      : `Baseline: ${showWithUnit(baselineOf(draft, field), field.parameter.unit)}`;
  const Values = isNumeric(field.parameter) ? Numbers : Options;
  return (
    <Stack
      role="group"
      aria-label={`Axis: ${field.label}`}
      gap={4}
      pt="xs"
      style={{ borderTop: "var(--rule)" }}
    >
      <Group gap="xs" wrap="nowrap">
        <Text flex={1}>
          <Text span fw={600} mr="xs">
            {field.label}
          </Text>
          <Text span size="xs" c="dimmed">
            {place} · {note}
          </Text>
        </Text>
        <CloseButton aria-label="Remove this axis" onClick={() => replace()} />
      </Group>
      <Group gap="xs">
        <Values axis={axis} field={field} error={error} update={(part) => replace({ ...axis, ...part })} />
      </Group>
      {error && <Input.Error id={`${id}-error`}>{error}</Input.Error>}
    </Stack>
  );
}
