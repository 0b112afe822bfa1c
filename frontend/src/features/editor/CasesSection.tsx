import { Button } from "@mantine/core";
import { Section } from "@/ui/Section";
import { CaseRow } from "./CaseRow";
import { MAX_CASES, withNewCase } from "./cases";
import { inputId, type Reveal } from "./faults";
import type { Form } from "./form";

export function CasesSection({ form, reveal }: { form: Form; reveal: Reveal }) {
  const { draft } = form;

  function add() {
    const cases = withNewCase(draft.cases);
    const input = inputId.case(cases.at(-1)?.id ?? 0, "name");
    form.change(input, { ...draft, cases });
    reveal({ input });
  }

  return (
    <Section
      title="Cases"
      description="Named variants with other assumptions, changes or settings. Each runs the whole grid, and is compared with the first."
    >
      {draft.cases.map((own, position) => (
        <CaseRow key={own.id} form={form} own={own} position={position} reveal={reveal} />
      ))}
      {draft.cases.length < MAX_CASES && (
        <Button variant="default" size="xs" style={{ alignSelf: "flex-start" }} onClick={add}>
          Add a case
        </Button>
      )}
    </Section>
  );
}
