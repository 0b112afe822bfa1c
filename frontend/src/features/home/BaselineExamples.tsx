import { Button, Text } from "@mantine/core";
import type { About, Scenario } from "@/api/types";
import { KIND_WORDS } from "@/features/baselines/kinds";
import { useStartRun } from "@/features/runs/useStartRun";
import { ButtonLink } from "@/ui/ButtonLink";
import { Failure } from "@/ui/Failure";
import { Offer } from "@/ui/Offer";
import { Section } from "@/ui/Section";

export function BaselineExamples({ about }: { about: About }) {
  const start = useStartRun();
  return (
    <Section
      title={about.title}
      description={`${KIND_WORDS[about.kind]} · ${about.currency} at ${about.price_year} prices`}
      action={
        <ButtonLink to="/new" search={{ baseline: about.id }} size="xs">
          Write your own reform
        </ButtonLink>
      }
    >
      <Text>{about.description}</Text>
      {start.isError && <Failure title="The run did not start" error={start.error} />}
      {about.examples.map((example, position) => {
        const scenario = example.scenario as Scenario;
        return (
          <Offer key={scenario.name} title={scenario.name} description={example.description}>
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
            <Button
              variant={position === 0 ? "filled" : "default"}
              size="xs"
              aria-label={`Run: ${scenario.name}`}
              loading={start.isPending && start.variables === scenario}
              onClick={() => start.mutate(scenario)}
            >
              Run
            </Button>
          </Offer>
        );
      })}
    </Section>
  );
}
