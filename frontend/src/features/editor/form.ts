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
  const start = useStartRun();
  const refused = useMemo(
    () =>
      (start.error instanceof ApiError ? start.error.faults : []).map((fault) => placeFault(fault, fields)),
    [start.error, fields],
  );
  const faults = refused.filter(({ input }) => input === undefined || !touched.has(input));
  return {
    draft,
    fields,
    /** Every fault of the last attempt. */
    refused,
    /** Those whose input has not been edited since. */
    faults,
    failure: refused.length === 0 ? start.error : null,
    starting: start.isPending,
    errorAt: (input: string) => faults.find((fault) => fault.input === input)?.message,
    change(input: string, next: Draft) {
      setDraft(next);
      setTouched(new Set(touched).add(input));
    },
    run() {
      setTouched(new Set());
      start.mutate(toScenario(draft, fields));
    },
  };
}
