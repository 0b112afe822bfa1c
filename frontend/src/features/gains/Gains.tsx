import type { Chosen } from "@/features/results/chosen";
import { Incomes } from "./Incomes";
import { Inequality } from "./Inequality";
import { Retirement } from "./Retirement";
import { Welfare } from "./Welfare";

/** Who wins and who loses. */
export function Gains({ chosen }: { chosen: Chosen }) {
  return (
    <>
      <Incomes chosen={chosen} />
      <Welfare chosen={chosen} />
      <Inequality chosen={chosen} />
      <Retirement chosen={chosen} />
    </>
  );
}
