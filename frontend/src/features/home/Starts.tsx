import { Paper, Text, Title } from "@mantine/core";
import type { About } from "@/api/types";
import { useMayWrite } from "@/features/accounts/me";
import { describeBaseline } from "@/features/baselines/kinds";
import { ButtonLink } from "@/ui/ButtonLink";
import classes from "./Starts.module.css";

/** One link for each baseline, so that the keyboard reaches any of them in a few steps. */
export function Starts({ baselines }: { baselines: About[] }) {
  const mayWrite = useMayWrite();
  return (
    <section aria-label="Start from a baseline" className={classes.cards}>
      {baselines.map((about) => (
        <Paper key={about.id} p="md" className={classes.card}>
          <div>
            <Title order={2} size="h3">
              {about.title}
            </Title>
            <Text size="xs" c="dimmed">
              {describeBaseline(about)}
            </Text>
          </div>
          {mayWrite ? (
            <ButtonLink
              to="/new"
              search={{ baseline: about.id }}
              variant="filled"
              size="xs"
              aria-label={`Write your own reform: ${about.title}`}
            >
              Write your own reform
            </ButtonLink>
          ) : (
            <ButtonLink
              to="/baselines/$baselineId"
              params={{ baselineId: about.id }}
              size="xs"
              aria-label={`Read about it: ${about.title}`}
            >
              Read about it
            </ButtonLink>
          )}
        </Paper>
      ))}
    </section>
  );
}
