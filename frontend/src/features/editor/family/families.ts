/** The example families that a reform is tried on. Each has only the facts that its baseline's rules use. */

import type { FamilyForm } from "@/features/calculator/types";
import type { Fields } from "../fields";
import type { Move } from "./cell";

export type Family = { id: string } & Record<string, string | number>;

const [YOUNGEST, OLDEST] = [16, 120];
const MOST_AGES = 3;

/** Ages at which the reform starts or stops something: between an old and a new age, or beside one that is shifted. */
export function turningAges(moves: Move[], fields: Fields): number[] {
  const isYears = ({ parameter }: Move["field"]) => parameter.unit === "years";
  return moves
    .filter(({ field }) => isYears(field))
    .flatMap(({ field, from, to }) => {
      const [old, now] = [Number(from), Number(to)];
      if (old >= YOUNGEST) return Math.floor(Math.min(old, now));
      return [...fields.values()]
        .filter((each) => isYears(each) && each.parameter.group === field.parameter.group)
        .map(({ baseline }) => Math.floor(Number(baseline) + Math.min(old, now)));
    });
}

export function exampleFamilies({ inputs }: FamilyForm, currency: string, ages: number[]): Family[] {
  const uses = (name: string) => inputs.some((input) => input.name === name);
  const usable = [...new Set(ages)].filter((age) => age >= YOUNGEST && age <= OLDEST).slice(0, MOST_AGES);
  const families: Family[] = [
    { id: "Single, aged 40", adults: 1, age: 40 },
    { id: "Couple, aged 40, one earner", adults: 2, age: 40 },
    { id: "Single, aged 75", adults: 1, age: 75 },
    { id: "Couple, aged 75", adults: 2, age: 75 },
    ...usable
      .filter((age) => age !== 40 && age !== 75)
      .map((age) => ({ id: `Single, aged ${age}`, adults: 1, age })),
  ];
  if (uses("child_ages")) {
    families.push(
      { id: "Lone parent, two children", adults: 1, age: 35, child_ages: "8;5" },
      { id: "Couple, three children, one earner", adults: 2, age: 40, child_ages: "10;8;5" },
    );
  }
  if (uses("savings")) {
    families.push({
      id: `Single, aged 75, wealth of 400,000 ${currency}`,
      adults: 1,
      age: 75,
      savings: 400_000,
    });
  }
  if (uses("contribution_rate")) {
    families.push({ id: "Single, aged 40, 10% into a pension", adults: 1, age: 40, contribution_rate: 0.1 });
  }
  return families;
}
