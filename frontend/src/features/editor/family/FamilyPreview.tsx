import { ActionIcon, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import { ApiError } from "@/api/client";
import { useFamilyForm } from "@/features/calculator/queries";
import type { FamilyForm } from "@/features/calculator/types";
import { digits } from "@/format/values";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import type { Draft } from "../draft";
import type { Fields } from "../fields";
import type { Form } from "../form";
import { cellOf } from "./cell";
import { Drawn } from "./Drawn";
import { exampleFamilies, type Family, turningAges } from "./families";
import { useConstraint } from "./queries";

interface CellProps {
  cell: ReturnType<typeof cellOf>;
  families: Family[];
  chosen: string;
  isCurrent: boolean;
}

function OfFamily({ cell, families, chosen, isCurrent }: CellProps) {
  const query = useConstraint(cell.scenario, families, chosen, cell.words);
  const isStale = !isCurrent || query.isPlaceholderData;
  return (
    <Stack gap={6} aria-busy={isStale}>
      <Loaded query={query} what="the family's income">
        {(constraint) => <Drawn constraint={constraint} />}
      </Loaded>
      <Text size="xs" c="dimmed">
        {isStale && query.data ? "Updating…" : "One year's rules. Nobody changes how they work or save."}
      </Text>
    </Stack>
  );
}

interface Props {
  draft: Draft;
  fields: Fields;
  cells: number;
  rules: FamilyForm;
  currency: string;
  isCurrent: boolean;
  choices: ReturnType<typeof useChoices>;
}

/** Held above the preview, so that they outlast a moment's error in the form. */
function useChoices() {
  const [[family, setFamily], [cell, setCell]] = [useState(""), useState(Number.POSITIVE_INFINITY)];
  return { family, setFamily, cell, setCell };
}

function OfDraft({ draft, fields, cells, rules, currency, isCurrent, choices }: Props) {
  // The last cell, at first: the first is often the baseline itself.
  const position = Math.min(choices.cell, cells - 1);
  const cell = useMemo(() => cellOf(draft, fields, position), [draft, fields, position]);
  const seen = cell.moves.filter(({ field }) => rules.parameters.includes(field.parameter.name));
  const unseen = new Set(
    cell.moves.filter((move) => !seen.includes(move)).map(({ field }) => field.parameter),
  );
  const families = exampleFamilies(rules, currency, [...cell.timedAges, ...turningAges(seen, fields)]);
  const chosen = families.some(({ id }) => id === choices.family) ? choices.family : "";
  const step = (by: number, label: string, sign: string) => (
    <ActionIcon
      variant="default"
      aria-label={label}
      onClick={() => choices.setCell((position + by + cells) % cells)}
    >
      {sign}
    </ActionIcon>
  );
  return (
    <>
      {cells > 1 && (
        <Group gap={4} wrap="nowrap">
          <Text size="xs" flex={1} aria-live="polite">
            <b>
              Cell {digits(position + 1, true)} of {digits(cells, true)}.
            </b>{" "}
            {cell.words}
          </Text>
          {step(-1, "Previous cell", "‹")}
          {step(1, "Next cell", "›")}
        </Group>
      )}
      {cell.moves.length === 0 && (
        <Text c="dimmed">
          {cells > 1
            ? "This cell changes no policy."
            : "Change a tax or a benefit to see what it does to a family's income."}
        </Text>
      )}
      {seen.length > 0 && (
        <>
          <NativeSelect
            size="xs"
            aria-label="Family"
            data={[{ value: "", label: "The family most affected" }, ...families.map(({ id }) => id)]}
            value={chosen}
            onChange={(event) => choices.setFamily(event.currentTarget.value)}
          />
          <OfFamily cell={cell} families={families} chosen={chosen} isCurrent={isCurrent} />
          {draft.balance && (
            <Text size="xs" c="dimmed">
              It leaves out the change that pays for the reform, which takes a run to find.
            </Text>
          )}
        </>
      )}
      {unseen.size > 0 && (
        <Text size={seen.length > 0 ? "xs" : "sm"} c="dimmed">
          Only a run shows what acts over time or through people's choices:{" "}
          {[...unseen].map(({ group, label }) => `${group}: ${label}`).join("; ")}.
        </Text>
      )}
    </>
  );
}

/** A family's budget constraint under the last draft that the server accepted. */
export function FamilyPreview({ form, currency }: { form: Form; currency: string }) {
  const { verdict, fields, isChecked } = form;
  const query = useFamilyForm(form.draft.baseline);
  const choices = useChoices();

  function content(rules: FamilyForm) {
    if (form.checkFailure) return <Text c="dimmed">It will show once the server has checked the form.</Text>;
    if (!verdict) return <Text c="dimmed">Checking the form…</Text>;
    if (!verdict.preview) return <Text c="dimmed">It will show once the errors are corrected.</Text>;
    const props = { draft: verdict.draft, cells: verdict.preview.cells, fields, rules, currency, choices };
    return <OfDraft {...props} isCurrent={isChecked} />;
  }

  return (
    <Section title="An example family">
      {query.error instanceof ApiError && query.error.status === 422 ? (
        <Text c="dimmed">This baseline has no family calculator. Run the scenario to see who gains.</Text>
      ) : (
        <Loaded query={query} what="the example families">
          {content}
        </Loaded>
      )}
    </Section>
  );
}
