import { Text } from "@mantine/core";
import { START_AGE } from "@/api/startAge";
import { Section } from "@/ui/Section";
import { baselineOf } from "./draft";
import { FieldPicker } from "./FieldPicker";
import { inputId, type Reveal } from "./faults";
import { type Field, timedFields } from "./fields";
import type { Form } from "./form";
import { TimedRow } from "./TimedRow";
import { draftTimed, MAX_TIMED } from "./timed";
import { toText } from "./typing";

export function TimedSection({ form, reveal }: { form: Form; reveal: Reveal }) {
  const { draft } = form;
  const fields = timedFields(form.fields);
  if (fields.length === 0 && draft.timed.length === 0) return null;

  function add(field: Field) {
    const timed = draftTimed({ [field.path]: toText(field.parameter, baselineOf(draft, field)) });
    const input = inputId.timed(timed.id, field.path);
    form.change(input, { ...draft, timed: [...draft.timed, timed] });
    reveal({ input });
  }

  return (
    <Section
      title="Timed changes"
      description="Parts of the reform that apply at some ages only. Where two overlap, the later in the list prevails."
    >
      {draft.timed.map((timed, position) => (
        <TimedRow key={timed.id} form={form} timed={timed} position={position} reveal={reveal} />
      ))}
      {draft.axes.some(({ path }) => path === START_AGE) && (
        <Text c="dimmed">The axis over the starting age moves all these ages together, cell by cell.</Text>
      )}
      {draft.timed.length < MAX_TIMED && (
        <FieldPicker key={draft.timed.length} action="Add a timed change" fields={fields} onPick={add} />
      )}
    </Section>
  );
}
