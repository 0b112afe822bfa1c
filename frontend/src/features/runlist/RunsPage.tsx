import { Button, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { useShow } from "@/app/address";
import { TextLink } from "@/app/TextLink";
import { useMe } from "@/features/accounts/me";
import { MOST_ITEMS } from "@/features/compare/items";
import { count, digits } from "@/format/values";
import { ButtonLink } from "@/ui/ButtonLink";
import { Copyable } from "@/ui/Copyable";
import { Loaded } from "@/ui/Loaded";
import { Pager } from "@/ui/Pager";
import { Scroller } from "@/ui/Scroller";
import { useRuns } from "./queries";
import { RunFilters } from "./RunFilters";
import { RunTable } from "./RunTable";
import { type ListView, NO_FILTERS } from "./search";

const PAGE_SIZE = 25;

function Choosing({ chosen, onClear }: { chosen: string[]; onClear: () => void }) {
  return (
    <Group gap="xs" mih={36}>
      <Text c="dimmed" role="status">
        {chosen.length === 0
          ? `Tick up to ${MOST_ITEMS} runs to compare them.`
          : `${chosen.length} of at most ${MOST_ITEMS} ticked`}
      </Text>
      {chosen.length > 0 && (
        <>
          <Button variant="default" onClick={onClear}>
            Untick all
          </Button>
          <ButtonLink to="/compare" search={{ items: chosen.join(",") }} variant="filled">
            Compare {count(chosen.length, "run")}
          </ButtonLink>
        </>
      )}
    </Group>
  );
}

function Nothing({ total, isFiltered }: { total: number; isFiltered: boolean }) {
  const show = useShow<ListView>();
  const [words, action] =
    total > 0
      ? ["The list does not reach this page.", "Go to the first page"]
      : ["No run matches.", "Clear the filters"];
  if (total === 0 && !isFiltered) {
    return (
      <Text>
        No runs yet. Those that you start, and those shared with you, are kept here. The{" "}
        <TextLink to="/" underline="always">
          home page
        </TextLink>{" "}
        has worked examples.
      </Text>
    );
  }
  return (
    <Group gap="sm">
      <Text role="status">{words}</Text>
      <Button
        variant="default"
        size="xs"
        onClick={() => show({ ...(total === 0 && NO_FILTERS), page: undefined })}
      >
        {action}
      </Button>
    </Group>
  );
}

export function RunsPage() {
  useDocumentTitle("Runs · Lifecourse");
  const { page = 1, chosen: ticked, ...filters } = useSearch({ from: "/runs" });
  const [show, navigate, me] = [useShow<ListView>(), useNavigate({ from: "/runs" }), useMe()];
  const { q, baseline, status, state, owner } = filters;
  const offset = (page - 1) * PAGE_SIZE;
  const runs = useRuns(
    { q, baseline, status, state, owner_id: owner && me.data?.id, limit: PAGE_SIZE, offset },
    !owner || me.data !== undefined,
  );
  const chosen = [...new Set(ticked?.split(",").filter(Boolean))];
  const choose = (ids: string[]) => show({ chosen: ids.join(",") || undefined });
  const turnTo = (wanted: number | undefined) =>
    navigate({ search: (before) => ({ ...before, page: wanted }) });
  return (
    <Stack>
      <Group justify="space-between">
        <Title>Runs</Title>
        <Choosing chosen={chosen} onClear={() => choose([])} />
      </Group>
      <Paper p="md">
        <Stack>
          <RunFilters filters={filters} onChange={(part) => show({ ...part, page: undefined })} />
          <Loaded query={runs} what="the runs">
            {({ items, total, offset: first }) =>
              items.length === 0 ? (
                <Nothing total={total} isFiltered={Boolean(q || baseline || status || state || owner)} />
              ) : (
                <Stack aria-busy={runs.isPlaceholderData}>
                  <Copyable
                    title="Runs"
                    beside={
                      <Text c="dimmed" role="status">
                        {total > PAGE_SIZE &&
                          `${digits(first + 1, true)} to ${digits(first + items.length, true)} of `}
                        {count(total, "run")}, the newest first
                      </Text>
                    }
                  >
                    <Scroller label="Table: Runs">
                      <RunTable runs={items} chosen={chosen} onChoose={choose} />
                    </Scroller>
                  </Copyable>
                  <Pager
                    what="runs"
                    shown={{ total, limit: PAGE_SIZE, offset: first }}
                    turnTo={turnTo}
                    byAge
                    isCounted
                  />
                </Stack>
              )
            }
          </Loaded>
        </Stack>
      </Paper>
    </Stack>
  );
}
