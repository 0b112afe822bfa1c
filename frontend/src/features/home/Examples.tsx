import { Button, Text } from "@mantine/core";
import type { About, Scenario } from "@/api/types";
import { mentions } from "@/app/search";
import { TextLink } from "@/app/TextLink";
import { useMayWrite } from "@/features/accounts/me";
import { useStartRun } from "@/features/runs/useStartRun";
import { ButtonLink } from "@/ui/ButtonLink";
import { Choice } from "@/ui/Choice";
import { Failure } from "@/ui/Failure";
import { Offer } from "@/ui/Offer";
import { Section } from "@/ui/Section";

interface Props {
  baselines: About[];
  chosen: string | undefined;
  onChoose: (baseline: string) => void;
  words: string | undefined;
}

/** Those of one baseline or, during a search, those of any baseline that match. */
export function Examples({ baselines, chosen, onChoose, words }: Props) {
  const [start, mayWrite] = [useStartRun(), useMayWrite()];
  const shown = baselines.find(({ id }) => id === chosen) ?? baselines[0];
  if (!shown) return null;
  const examples = (words ? baselines : [shown])
    .flatMap((about) =>
      about.examples.map(({ description, scenario }, position) => ({
        about,
        position,
        description: words ? `${about.title}. ${description}` : description,
        scenario: scenario as Scenario,
      })),
    )
    .filter(({ about, scenario, description }) => mentions(words, scenario.name, description, about.id));
  return (
    <Section title="Worked examples">
      {!words && (
        <>
          <Choice
            label="Baseline"
            terms={Object.fromEntries(baselines.map(({ id, title }) => [id, { label: title }]))}
            value={shown.id}
            onChange={onChoose}
          />
          <Text c="dimmed">
            {shown.description}{" "}
            <TextLink to="/baselines/$baselineId" params={{ baselineId: shown.id }} underline="always">
              Its rules and limits
            </TextLink>
          </Text>
        </>
      )}
      {start.isError && <Failure title="The run did not start" error={start.error} />}
      {examples.length === 0 && (
        <Text c="dimmed">
          {words ? "No example matches. Try fewer words." : "This baseline has no examples."}
        </Text>
      )}
      {examples.map(({ about, position, description, scenario }) => (
        <Offer key={`${about.id} ${position}`} title={scenario.name} description={description}>
          <ButtonLink
            to="/new"
            search={{ baseline: about.id, example: position }}
            variant="subtle"
            px={6}
            size="xs"
            aria-label={`Open in the form: ${scenario.name}`}
          >
            Open in the form
          </ButtonLink>
          {mayWrite && (
            <Button
              variant="default"
              size="xs"
              aria-label={`Run: ${scenario.name}`}
              loading={start.isPending && start.variables === scenario}
              onClick={() => start.mutate(scenario)}
            >
              Run
            </Button>
          )}
        </Offer>
      ))}
    </Section>
  );
}
