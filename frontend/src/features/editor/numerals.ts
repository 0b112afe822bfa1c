/** A column of numbers as a spreadsheet shows them, in any country's style. */

import type { Parameter } from "@/api/types";
import { digits, RATE, shiftPoint, unitWords } from "@/format/values";
import { MONEY_UNIT } from "./typing";

/** What rates with no sign are, where their size does not say. */
export type BareRates = "fractions" | "per cent";

export class Refusal extends Error {
  constructor(
    message: string,
    /** Whether `BareRates` would settle it. */
    readonly asksRates = false,
  ) {
    super(message);
  }
}

const SIGN = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}`;
const NUMERAL = new RegExp(
  String.raw`^([-−]?)\s*(${SIGN})?\s*([-−]?)([\d.,]*\d(?:[\s'’]\d{3})*[\d.,]*)(E[-+]?\d{1,2})?\s*(%|${SIGN})?$`,
  "u",
);
const STYLES = {
  ".": /^(\d*|[1-9]\d{0,2}([,\s'’]\d{3})+)(\.\d+)?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?$/,
};

function parts(cell: string) {
  const [, minus, before, inner, figures, exponent = "", after] =
    NUMERAL.exec(cell.replace(/(\d)e/, "$1E")) ?? [];
  if (figures === undefined || (minus && inner) || (before && after)) return undefined;
  return { minus: minus || inner ? "-" : "", figures, exponent, sign: before ?? after };
}

export const isNumeral = (cell: string) => parts(cell) !== undefined;

function signsOf({ unit }: Parameter): string[] {
  if (!MONEY_UNIT.test(unit)) return unit === RATE ? ["%"] : [];
  return (["code", "symbol", "narrowSymbol"] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat("en-GB", { style: "currency", currency: unit.slice(0, 3), currencyDisplay })
      .formatToParts(1)
      .flatMap(({ type, value }) => (type === "currency" ? value : [])),
  );
}

/** The cells as they would be typed in the form, or throws a `Refusal` that names the `place` of one. */
export function readNumerals(
  cells: string[],
  parameter: Parameter,
  place: (at: number) => string,
  bare?: BareRates,
): string[] {
  const refuse = (at: number, cause: string) => new Refusal(`${place(at)}: “${cells[at]}” ${cause}`);
  const signs = signsOf(parameter);
  const read = cells.map((cell, at) => {
    const found = parts(cell);
    if (!cell) throw new Refusal(`${place(at)} is blank.`);
    if (!found || !Object.values(STYLES).some((style) => style.test(found.figures))) {
      throw refuse(at, "is not a number.");
    }
    if (found.sign && !signs.includes(found.sign)) {
      throw refuse(
        at,
        `is not ${parameter.unit === "number" ? "a plain number" : `in ${unitWords(parameter.unit)}`}.`,
      );
    }
    return found;
  });

  const [point, comma] = Object.entries(STYLES).map(([mark, style]) =>
    read.every(({ figures }) => style.test(figures))
      ? read.map(({ minus, figures, exponent }) =>
          Number(
            minus +
              figures
                .split(mark)
                .map((part) => part.replace(/\D/g, ""))
                .join(".") +
              exponent,
          ),
        )
      : undefined,
  );
  const numbers = point ?? comma;
  if (!numbers) throw new Refusal("Some numbers have a decimal point, and some a decimal comma.");
  // Money seldom has three decimals, and other amounts often do.
  const doubtful = MONEY_UNIT.test(parameter.unit) ? "." : ",";
  const at = read.findIndex(({ figures }) => figures.includes(doubtful));
  if (point && comma && at >= 0) {
    throw refuse(
      at,
      `could be ${point[at]} or ${comma[at]}. Show another number of decimals, and copy again.`,
    );
  }
  if (parameter.unit !== RATE) return numbers.map((number) => digits(number));

  const unsigned = numbers.filter((number, position) => number !== 0 && !read[position]?.sign);
  if (unsigned.length > 0 && read.some(({ sign }) => sign)) {
    throw new Refusal("Some rates have a per cent sign, and some have none.");
  }
  const mayBeFractions = unsigned.every((number) => Math.abs(number) <= Math.max(1, parameter.maximum ?? 1));
  if (unsigned.length === 0 || !mayBeFractions) return numbers.map((number) => digits(number));
  if (bare) return numbers.map((number) => digits(shiftPoint(number, bare === "fractions" ? 2 : 0)));
  const [example = 0] = unsigned;
  throw new Refusal(
    `${digits(example)} could mean ${digits(shiftPoint(example, 2))}% or ${digits(example)}%.`,
    true,
  );
}
