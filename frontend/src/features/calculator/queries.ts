import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import type { Answer, Calculation, Request } from "./types";

const PAUSE_MS = 250;

export function useFamilyForm(baseline: string) {
  return useQuery({
    queryKey: ["baselines", baseline, "family"],
    queryFn: () => answer(api.GET("/api/v1/calculations/form", { params: { query: { baseline } } })),
    staleTime: Infinity,
  });
}

async function calculate({ adult, up_to, hourly_wage, ...family }: Request): Promise<Answer> {
  const table = (options: Partial<Request>) =>
    answer(api.POST("/api/v1/calculations", { body: { ...family, ...options } })) as Promise<Calculation>;
  // First alone, so that a bad family is refused once.
  const amounts = await table({});
  const [rates, budget_constraint, cliffs] = await Promise.all([
    table({ table: "rates", adult }),
    table({ table: "budget_constraint", adult, up_to, hourly_wage }),
    table({ table: "cliffs", adult, up_to, hourly_wage }),
  ]);
  return { amounts, rates, budget_constraint, cliffs };
}

/**
 * All four tables together, once typing pauses. Until they come, the last answer is marked as stale. It keeps the
 * `words` of its own question, so a copy never names one family beside another's figures.
 */
export function useAnswer(request: Request, words: string[]) {
  const wanted = JSON.stringify([request, words]);
  const [asked] = useDebouncedValue(wanted, PAUSE_MS);
  const query = useQuery({
    queryKey: ["calculation", asked],
    queryFn: async () => {
      const [sent, said]: [Request, string[]] = JSON.parse(asked);
      return { ...(await calculate(sent)), asked: said };
    },
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });
  return { query, stale: asked !== wanted || query.isPlaceholderData };
}
