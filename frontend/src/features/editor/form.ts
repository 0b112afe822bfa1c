import { useMemo, useState } from "react";
import { ApiError } from "@/api/client";
import { useStartRun } from "@/features/runs/useStartRun";
import { toScenario } from "./documents";
import type { Draft } from "./draft";
import { placeFault } from "./faults";
import type { Fields } from "./fields";

export type Form = ReturnType<typeof useForm>;

/** A draft, the faults that the server last found in it, and the means to change and run it. */
export function useForm(initial: Draft, fields: Fields) {
  const [draft, setDraft] = useState(initial);
  const [touched, setTouched] = useState<ReadonlySet<string>>(new Set());
  const [sent, setSent] = useState(initial);
  const start = useStartRun();
  const refused = useMemo(
    () =>
      (start.error instanceof ApiError ? start.error.faults : []).map((fault) =>
        placeFault(fault, fields, sent.timed, sent.cases),
      ),
    [start.error, fields, sent],
  );
  const faults = refused
    .filter(({ input }) => input === undefined || !touched.has(input))
    .filter(({ timed }) => timed === undefined || draft.timed.some(({ id }) => id === timed))
    .filter((fault) => fault.case === undefined || draft.cases.some(({ id }) => id === fault.case));
  return {
    draft,
    fields,
    /** Every fault of the last attempt. */
    refused,
    /** Those whose input has not been edited or removed since. */
    faults,
    failure: refused.length === 0 ? start.error : null,
    starting: start.isPending,
    errorAt: (input: string) => faults.find((fault) => fault.input === input)?.message,
    change(inputs: string | string[], next: Draft) {
      setDraft(next);
      setTouched(new Set([...touched, ...[inputs].flat()]));
    },
    run() {
      setTouched(new Set());
      setSent(draft);
      start.mutate(toScenario(draft, fields));
    },
  };
}
