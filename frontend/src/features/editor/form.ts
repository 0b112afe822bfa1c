import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, queryOptions, useQuery, useQueryClient } from "@tanstack/react-query";
import { useId, useMemo, useState } from "react";
import { toScenario } from "./documents";
import type { Draft } from "./draft";
import { placeFault } from "./faults";
import type { Fields } from "./fields";
import { validate } from "./validation";

const PAUSE_MS = 400;

export type Form = ReturnType<typeof useForm>;

interface Edition {
  draft: Draft;
  number: number;
  /** The number of the edition in which each input last changed. */
  touched: Record<string, number>;
}

function checking(formId: string, { draft, number }: Edition, fields: Fields) {
  return queryOptions({
    queryKey: ["verdict", formId, number],
    queryFn: async () => {
      const scenario = toScenario(draft, fields);
      const { preview, errors } = await validate(JSON.stringify(scenario));
      const faults = errors.map((fault) => placeFault(fault, fields, draft.timed, draft.cases));
      return { draft, number, preview, faults };
    },
    staleTime: 30_000,
    gcTime: 30_000,
    structuralSharing: false,
  });
}

/** A draft, the means to change it, and what the server makes of it whenever typing pauses. */
export function useForm(initial: Draft, fields: Fields, readOnly: boolean) {
  const [formId, cache] = [useId(), useQueryClient()];
  const [edition, setEdition] = useState<Edition>({ draft: initial, number: 0, touched: {} });
  const [paused] = useDebouncedValue(edition, PAUSE_MS);
  const [insisted, setInsisted] = useState(edition);
  const asked = insisted.number > paused.number ? insisted : paused;
  const query = useQuery({ ...checking(formId, asked, fields), placeholderData: keepPreviousData });

  const { draft, touched } = edition;
  const verdict = query.data;
  const faults = (verdict?.faults ?? [])
    .filter(({ input }) => input === undefined || (touched[input] ?? 0) <= (verdict?.number ?? 0))
    .filter(({ timed }) => timed === undefined || draft.timed.some(({ id }) => id === timed))
    .filter((fault) => fault.case === undefined || draft.cases.some(({ id }) => id === fault.case));
  return {
    draft,
    fields,
    readOnly,
    scenario: useMemo(() => toScenario(draft, fields), [draft, fields]),
    /** It may be of an earlier draft, which it holds. */
    verdict,
    isChecked: verdict?.number === edition.number,
    checkFailure: query.error,
    /** Those whose input has not been edited or removed since. */
    faults,
    errorAt: (input: string) => faults.find((fault) => fault.input === input)?.message,
    change(inputs: string | string[], next: Draft) {
      if (readOnly) return;
      setEdition(({ number, touched: before }) => {
        const now = Object.fromEntries([inputs].flat().map((input) => [input, number + 1]));
        return { draft: next, number: number + 1, touched: { ...before, ...now } };
      });
    },
    /** The verdict on the draft as it is now. */
    check() {
      setInsisted(edition);
      return cache.fetchQuery(checking(formId, edition, fields));
    },
  };
}
