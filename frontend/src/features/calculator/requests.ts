/** From what was typed to what the API takes. Text that cannot be read goes as it is, to be refused by name. */

import type { Parameter, Run } from "@/api/types";
import type { Fields } from "@/features/editor/fields";
import { MONEY_UNIT, toDocument } from "@/features/editor/typing";
import type { Texts } from "./search";
import type { FamilyInput, Reform } from "./types";

export const FIRST_FAMILY: Texts = { adults: "1", age: "40", earnings_1: "30000", hours_1: "40" };

const THREE_DECIMALS = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;

/** Money such as 40.000 keeps its spelling, since the point may part thousands. */
function typed(unit: string, text: string, isMoney = MONEY_UNIT.test(unit)) {
  if (isMoney && THREE_DECIMALS.test(text.trim())) return text.trim();
  return toDocument({ kind: "number", unit } as Parameter, text);
}

export const adultsIn = (family: Texts) => (family.adults === "2" ? 2 : 1);

/** Only what the form shows: a partner's details are kept, but not sent, while there is one adult. */
export function toFamily(family: Texts, inputs: FamilyInput[]) {
  const entries = inputs.flatMap(({ columns, kind, unit }) =>
    columns.slice(0, adultsIn(family)).flatMap((column) => {
      const text = family[column]?.trim();
      if (!text) return [];
      return [[column, kind === "list" ? text.replace(/\s*[,;]\s*|\s+/g, ";") : typed(unit, text)]];
    }),
  );
  return Object.fromEntries(entries);
}

export function toVarying({ adult, up_to, hourly_wage }: Texts, family: Texts, usesHours: boolean) {
  const amount = (text = "") => (text.trim() ? (typed("", text, true) as number) : undefined);
  return {
    adult: adult === "2" ? adultsIn(family) : 1,
    up_to: amount(up_to),
    hourly_wage: usesHours ? amount(hourly_wage) : undefined,
  };
}

export function typedReform(changes: Texts, fields: Fields): Reform {
  const values = Object.entries(changes)
    .filter(([, text]) => text.trim())
    .map(([path, text]) => {
      const field = fields.get(path);
      return [path, field ? toDocument(field.parameter, text) : text];
    });
  return values.length > 0 ? { scenario: { name: "Your changes", changes: Object.fromEntries(values) } } : {};
}

/** Without its balance, which only a solve can find. */
export function runReform({ scenario: { balance: _unfunded, ...scenario } }: Run, cell = 0): Reform {
  return { scenario, cell };
}

/** What a download's name says of the run, since a CSV file has no place for notes. */
export function runWords({ id, scenario }: Run, cell = 0): string[] {
  return [
    `run-${id.slice(0, 8)}`,
    ...(cell > 0 ? [`cell-${cell}`] : []),
    ...(scenario.balance ? ["unfunded"] : []),
  ];
}
