import { useDocumentTitle } from "@mantine/hooks";
import { useNavigate, useParams } from "@tanstack/react-router";
import { ApiError } from "@/api/client";
import { useMayWrite, useMe, useOwns } from "@/features/accounts/me";
import { ShareButton } from "@/features/accounts/ShareButton";
import { savedStart } from "@/features/editor/drafts";
import { Notice, NoticeButton } from "@/features/editor/Notices";
import { Opening } from "@/features/editor/Opening";
import { ScheduleButton } from "@/features/schedules/ScheduleButton";
import { showTime } from "@/format/time";
import { Failure } from "@/ui/Failure";
import { Loaded } from "@/ui/Loaded";
import { NotFound } from "@/ui/NotFound";
import { useDuplicate, useEdit } from "./actions";
import { type Saved, useScenario } from "./queries";
import { ScenarioMenu } from "./ScenarioMenu";
import { ScenarioRuns } from "./ScenarioRuns";

function Opened({ saved }: { saved: Saved }) {
  const [me, mayWrite, owns, navigate] = [useMe().data, useMayWrite(), useOwns(saved), useNavigate()];
  const [edit, duplicate] = [useEdit(saved.id), useDuplicate(saved.id)];
  const error = edit.error ?? duplicate.error;
  const isColleagues = me?.id !== saved.owner.id;
  const actions = (
    <>
      <ShareButton kind="scenarios" item={saved} />
      <ScheduleButton scenario={saved} />
      <ScenarioMenu scenario={saved} leave={() => navigate({ to: "/scenarios" })} />
    </>
  );
  return (
    <Opening
      start={savedStart(saved.id)}
      scenario={saved.document}
      saved={saved}
      title={saved.name}
      byline={`Saved ${showTime(saved.updated_at)}${isColleagues ? ` by ${saved.owner.name}` : ""}`}
      readOnly={!owns}
      actions={actions}
    >
      {isColleagues && (
        <Notice color="navy" words={`${saved.owner.name} shared this scenario, and only they can change it.`}>
          {mayWrite && (
            <NoticeButton loading={duplicate.isPending} onClick={() => duplicate.mutate()}>
              Duplicate to edit
            </NoticeButton>
          )}
        </Notice>
      )}
      {saved.archived && (
        <Notice color="gray" words="This scenario is archived.">
          {owns && (
            <NoticeButton loading={edit.isPending} onClick={() => edit.mutate({ archived: false })}>
              Restore
            </NoticeButton>
          )}
        </Notice>
      )}
      {error && <Failure title="Nothing was changed" error={error} />}
      <ScenarioRuns saved={saved} />
    </Opening>
  );
}

export function ScenarioPage() {
  const { scenarioId } = useParams({ from: "/scenarios/$scenarioId" });
  const query = useScenario(scenarioId);
  useDocumentTitle(`${query.data?.name ?? "Scenario"} · Lifecourse`);
  if (!query.data && query.error instanceof ApiError && query.error.status === 404) {
    return <NotFound what="scenario" />;
  }
  return (
    <Loaded query={query} what="the scenario">
      {(saved) => <Opened key={saved.id} saved={saved} />}
    </Loaded>
  );
}
