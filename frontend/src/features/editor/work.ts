/** Running and saving what is in the form, and keeping it until then. */

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useState } from "react";
import { ApiError } from "@/api/client";
import type { Scenario } from "@/api/types";
import { useStartRun } from "@/features/runs/useStartRun";
import {
  copyOf,
  createScenario,
  remember,
  replaceScenario,
  type Saved,
  scenarioKey,
} from "@/features/scenarios/queries";
import { draftKey, forget, keep, savedStart } from "./drafts";
import type { Reveal } from "./faults";
import type { Form } from "./form";
import { type Kept, useKeeping } from "./keeping";

export type Work = ReturnType<typeof useWork>;

/** To `overwrite` is to save over a version that is newer than the one that was opened. */
type Deed = "run" | "save" | "copy" | "overwrite";

export interface Origin {
  userId: string;
  /** Names the starting point, among the user's drafts. */
  start: string;
  saved?: Saved;
}

/** What the form is compared with. It is `lossy` if the form could not hold all of the original. */
export interface Base {
  scenario: Scenario;
  revision: number | undefined;
  lossy: boolean;
}

const isSame = (one: Scenario, other: Scenario) => JSON.stringify(one) === JSON.stringify(other);
const notDone = (deed: Deed | undefined) => (deed === "run" ? "Nothing was run" : "Nothing was saved");

export function useWork(form: Form, { userId, start, saved }: Origin, opened: Base, reveal: Reveal) {
  const [cache, navigate, starting] = [useQueryClient(), useNavigate(), useStartRun()];
  const [base, setBase] = useState(opened);
  const key = draftKey(userId, start);
  const isChanged = !isSame(form.scenario, base.scenario);
  const isKept = useKeeping(key, isChanged ? form.draft : undefined, base.revision);
  const isAsSaved = saved !== undefined && !isChanged && !base.lossy;

  async function perform(deed: Deed, scenario: Scenario): Promise<Saved | undefined> {
    const current = saved && {
      id: saved.id,
      revision: deed === "overwrite" ? saved.revision : (base.revision ?? 0),
    };
    if (deed === "run") {
      await starting.mutateAsync(isAsSaved && current ? current : scenario);
      if (!saved) forget(key); // The run holds it now.
      cache.invalidateQueries({ queryKey: ["runs"] });
      return undefined;
    }
    if (deed === "copy") return createScenario(scenario.name === saved?.name ? copyOf(scenario) : scenario);
    if (isAsSaved) return undefined;
    return current ? replaceScenario(current, scenario) : createScenario(scenario);
  }

  const attempt = useMutation({
    mutationFn: async ({ deed, scenario }: { deed: Deed; scenario: Scenario }) => {
      const { faults, number } = await form.check();
      if (faults[0]) reveal(faults[0]);
      return faults[0] ? { refusedAt: number } : { stored: await perform(deed, scenario) };
    },
    onSuccess: ({ stored }, { scenario }) => {
      if (!stored) return;
      const { id, revision } = stored;
      if (id === saved?.id) setBase({ scenario, revision, lossy: false });
      remember(cache, stored);
      if (id === saved?.id) return;
      forget(key);
      if (!isSame(scenario, form.scenario)) {
        // It was edited while it was being saved.
        const kept: Kept = { draft: form.draft, revision, at: new Date().toISOString() };
        keep(draftKey(userId, savedStart(id)), kept);
      }
      const search = ({ group, find }: { group?: string; find?: string }) => ({ group, find });
      return navigate({ to: "/scenarios/$scenarioId", params: { scenarioId: id }, search, replace: !saved });
    },
    onError: (error) => {
      if (saved && error instanceof ApiError && error.status === 412) {
        return cache.invalidateQueries({ queryKey: scenarioKey(saved.id) });
      }
    },
  });

  const deed = attempt.variables?.deed;
  const isOvertaken = saved !== undefined && saved.revision > (base.revision ?? 0);
  const isStale = attempt.error instanceof ApiError && attempt.error.status === 412;
  const stale = "This scenario was changed elsewhere. Choose what to do at the top of the page.";
  return {
    isChanged,
    /** False if the browser will not keep the draft across a reload. */
    isKept,
    /** Whether the saved scenario has changed elsewhere since the draft began. */
    isOvertaken,
    doing: attempt.isPending ? deed : undefined,
    /** What did not happen, while the faults on show are those that stopped it. */
    refusal: attempt.data && attempt.data.refusedAt === form.verdict?.number ? notDone(deed) : undefined,
    failure: attempt.error && { title: notDone(deed), error: isStale ? stale : attempt.error },
    attempt(next: Deed) {
      if (!attempt.isPending) attempt.mutate({ deed: next, scenario: form.scenario });
    },
  };
}
