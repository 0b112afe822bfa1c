import { Group, Stack, Tabs, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { useParams, useSearch } from "@tanstack/react-router";
import { ApiError } from "@/api/client";
import type { Parameter } from "@/api/types";
import { useOpenedParts, useShow } from "@/app/address";
import { useMayWrite } from "@/features/accounts/me";
import { ButtonLink } from "@/ui/ButtonLink";
import { Loaded } from "@/ui/Loaded";
import { NotFound } from "@/ui/NotFound";
import { Opened } from "@/ui/opened";
import { Source } from "@/ui/Source";
import { EvidenceTab } from "./EvidenceTab";
import { type Detail, EVIDENCE } from "./evidence";
import { describeBaseline } from "./kinds";
import { Overview } from "./Overview";
import { Parameters } from "./Parameters";
import { baselineQuery, useParameters } from "./queries";
import type { BaselineView } from "./routes";

const INTROS: Record<Parameter["role"], string> = {
  policy: "What a reform can change, with each value in this baseline.",
  assumption:
    "What the model takes as given. A scenario that changes one changes it for baseline and reform alike.",
};

function Values({ baseline, of }: { baseline: string; of: Parameter["role"] }) {
  return (
    <Loaded query={useParameters(baseline)} what="the parameters">
      {(all) => <Parameters parameters={all.filter(({ role }) => role === of)} intro={INTROS[of]} />}
    </Loaded>
  );
}

function Baseline({ detail }: { detail: Detail }) {
  const [view, show] = [useSearch({ from: "/baselines/$baselineId" }), useShow<BaselineView>()];
  const [mayWrite, opened] = [useMayWrite(), useOpenedParts()];
  const tabs = [
    { name: "overview", label: "Overview", content: <Overview detail={detail} /> },
    { name: "rules", label: "Rules", content: <Values baseline={detail.id} of="policy" /> },
    { name: "assumptions", label: "Assumptions", content: <Values baseline={detail.id} of="assumption" /> },
    { name: "fit", label: EVIDENCE.fit.label, content: <EvidenceTab detail={detail} kind="fit" /> },
    {
      name: "replication",
      label: EVIDENCE.replication.label,
      content: <EvidenceTab detail={detail} kind="replication" />,
    },
  ];
  const shown = tabs.find(({ name }) => name === view.tab)?.name ?? "overview";
  return (
    <Stack>
      <Group align="flex-start" gap="xs">
        <div style={{ flex: "1 1 24rem" }}>
          <Title>{detail.title}</Title>
          <Text c="dimmed">
            {describeBaseline(detail)} · {detail.id}
          </Text>
        </div>
        <ButtonLink to="/calculator" search={{ baseline: detail.id }}>
          Try an example family
        </ButtonLink>
        {mayWrite && (
          <ButtonLink to="/new" search={{ baseline: detail.id }} variant="filled">
            Write your own reform
          </ButtonLink>
        )}
      </Group>
      <Text maw="60rem">{detail.description}</Text>
      <Tabs value={shown} onChange={(tab) => show({ tab: tab ?? undefined })}>
        <Tabs.List aria-label="About this baseline" mb="md">
          {tabs.map(({ name, label }) => (
            <Tabs.Tab key={name} value={name}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Source lines={[`Baseline ${detail.id}: ${detail.title}`]}>
          <Opened value={opened}>
            {tabs.map(({ name, content }) => (
              <Tabs.Panel key={name} value={name}>
                {name === shown && content}
              </Tabs.Panel>
            ))}
          </Opened>
        </Source>
      </Tabs>
    </Stack>
  );
}

export function BaselinePage() {
  const { baselineId } = useParams({ from: "/baselines/$baselineId" });
  const query = useQuery(baselineQuery(baselineId));
  useDocumentTitle(`${query.data?.title ?? "Baseline"} · Lifecourse`);
  if (query.error instanceof ApiError && query.error.status === 404) return <NotFound what="baseline" />;
  return (
    <Loaded query={query} what="the baseline">
      {(detail) => <Baseline detail={detail} />}
    </Loaded>
  );
}
