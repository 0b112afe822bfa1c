/** What was asked, in the form's own words. */

import type { About, Run } from "@/api/types";
import { describeBaseline } from "@/features/baselines/kinds";
import type { Fields } from "@/features/editor/fields";
import { describePlace } from "@/features/results/chosen";
import { unitWords } from "@/format/values";
import { adultsIn } from "./requests";
import type { Question } from "./search";
import type { FamilyInput } from "./types";

export const ADULTS = ["First adult", "Second adult"];

export const VARYING_WORDS = {
  up_to: "Up to yearly pay of",
  hourly_wage: "Hourly wage",
  adult: "Whose pay varies",
};

function inputLabel({ label, columns }: FamilyInput, column: string): string {
  return columns.length === 2 ? `${ADULTS[columns.indexOf(column)]}'s ${label.toLowerCase()}` : label;
}

/** Starts a fault's message with the label of the field that the API names, if the form has that field. */
export function labelOf(name: string | number | undefined, inputs: FamilyInput[], fields: Fields): string {
  const column = String(name);
  const input = inputs.find(({ columns }) => columns.includes(column));
  const label = input
    ? inputLabel(input, column)
    : (fields.get(column)?.label ?? (VARYING_WORDS as Record<string, string>)[column]);
  return label ? `${label}: ` : "";
}

/** As typed, with the field's unit unless the text has its own. */
const withUnit = (text: string, unit: string) =>
  /\d$/.test(text) ? `${text} ${unitWords(unit)}`.trim().replace(" %", "%") : text;

/** For a copied table or a saved chart. */
export function describeQuestion(
  { family = {}, changes = {}, cell = 0, varying = {} }: Question,
  about: About | undefined,
  inputs: FamilyInput[],
  fields: Fields,
  run: Run | undefined,
): string[] {
  const facts = inputs.flatMap((input) =>
    input.columns.slice(0, adultsIn(family)).flatMap((column) => {
      const text = family[column]?.trim();
      return text ? [`${inputLabel(input, column)} ${withUnit(text, input.unit)}`] : [];
    }),
  );
  const typed = Object.entries(changes)
    .filter(([, text]) => text.trim())
    .map(
      ([path, text]) =>
        `${fields.get(path)?.label ?? path} ${withUnit(text.trim(), fields.get(path)?.parameter.unit ?? "")}`,
    );
  const own = run?.cells.find((each) => each.cell === cell);
  const reform = run
    ? [`run ${run.id}, ${run.name}`, own && describePlace(run, own), run.balance && "unfunded"].filter(
        Boolean,
      )
    : typed;
  const wage = varying.hourly_wage?.trim();
  const mover = `${ADULTS[varying.adult === "2" ? adultsIn(family) - 1 : 0]}${wage ? `, at ${wage} an hour` : ""}`;
  return [
    "Lifecourse family calculator: one year, with no change in behaviour.",
    ...(about ? [`Baseline: ${about.title}. ${describeBaseline(about)}.`] : []),
    `Family: ${facts.join("; ")}. ${VARYING_WORDS.adult}: ${mover}.`,
    ...(reform.length > 0 ? [`Reform: ${reform.join("; ")}.`] : []),
  ];
}
