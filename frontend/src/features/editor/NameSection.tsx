import { NativeSelect, Paper, SimpleGrid, TextInput } from "@mantine/core";
import { useNavigate } from "@tanstack/react-router";
import type { About } from "@/api/types";
import { edits } from "./draft";
import { inputId } from "./faults";
import type { Form } from "./form";

export function NameSection({ form, baselines }: { form: Form; baselines: About[] }) {
  const { draft, fields } = form;
  const navigate = useNavigate();

  function switchBaseline(baseline: string) {
    const work = [
      draft.axes,
      draft.timed,
      draft.cases,
      draft.balance ?? [],
      edits(draft, fields, "changes"),
      edits(draft, fields, "assumptions"),
    ].flat();
    if (work.length === 0 || window.confirm("Another baseline has other parameters. Discard your changes?")) {
      navigate({ to: "/new", search: { baseline } });
    }
  }

  return (
    <Paper p="md">
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <NativeSelect
          label="Baseline"
          data={baselines.map(({ id, title }) => ({ value: id, label: title }))}
          value={draft.baseline}
          onChange={(event) => switchBaseline(event.currentTarget.value)}
        />
        <TextInput
          id={inputId.name}
          label="Name"
          placeholder="Untitled scenario"
          value={draft.name}
          error={form.errorAt(inputId.name)}
          onChange={(event) => form.change(inputId.name, { ...draft, name: event.currentTarget.value })}
        />
      </SimpleGrid>
    </Paper>
  );
}
