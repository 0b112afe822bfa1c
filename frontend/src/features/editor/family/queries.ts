import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import { read } from "@/features/calculator/reading";
import type { Calculation, Request } from "@/features/calculator/types";
import type { Family } from "./families";

/** Less than this much money a year is no change. */
export const CENT = 0.005;

const ROUGH_STEP = 5000;
const FINE_STEP = 500;

const calculate = (body: Request) =>
  answer(api.POST("/api/v1/calculations", { body })) as Promise<Calculation>;

/** The family whose income moves most, over a few levels of earnings. */
async function mostAffected(scenario: Request["scenario"], families: Family[]) {
  const { rows } = await calculate({ scenario, families, table: "budget_constraint", step: ROUGH_STEP });
  const moved = ({ id }: Family) =>
    rows.reduce(
      (sum, row) => sum + (row.id === id ? Math.abs(read(row, "disposable_income", "change") ?? 0) : 0),
      0,
    );
  return families.reduce((most, each) => (moved(each) > moved(most) + CENT ? each : most));
}

/** The budget constraint of the family that was chosen, or else of the one most affected. */
export function useConstraint(
  scenario: Request["scenario"],
  families: Family[],
  chosen: string,
  words: string,
) {
  return useQuery({
    queryKey: ["constraint", scenario, families, chosen, words],
    queryFn: async () => {
      const own = families.find(({ id }) => id === chosen);
      const family = own ?? (await mostAffected(scenario, families));
      const [budget_constraint, cliffs] = await Promise.all([
        calculate({ scenario, families: [family], table: "budget_constraint", step: FINE_STEP }),
        calculate({ scenario, families: [family], table: "cliffs" }),
      ]);
      return { family, wasChosen: own !== undefined, words, budget_constraint, cliffs };
    },
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 60_000,
  });
}

export type Constraint = NonNullable<ReturnType<typeof useConstraint>["data"]>;
