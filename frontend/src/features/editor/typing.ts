/** Between what a person types and the values in a scenario document. Rates are typed as per cent. */

import type { Parameter, Scalar } from "@/api/types";
import { digits, RATE, shiftPoint } from "@/format/values";
import { isNumeric } from "./fields";

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)$/;
const WITH_THOUSANDS = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const MAY_BE_THOUSANDS = /^[-+]?[1-9]\d{0,2}\.\d\d0$/;
export const MONEY_UNIT = /^[A-Z]{3}(\/|$)/;
const SWITCH_WORDS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

/** Whether a plus sign can only mean a rise, which a value never is. */
function isRise({ minimum }: Parameter, text: string): boolean {
  return text.trim().startsWith("+") && (minimum ?? -1) >= 0;
}

/** The number as typed, so 21 for a rate of 21%. Money such as 30.000 could be either of two, and is neither. */
export function typedNumber(parameter: Parameter, text: string): number | undefined {
  let bare = text.trim().replace("−", "-");
  if (MONEY_UNIT.test(parameter.unit) && MAY_BE_THOUSANDS.test(bare)) return undefined;
  if (parameter.unit === RATE) bare = bare.replace(/\s*%$/, "");
  else if (WITH_THOUSANDS.test(bare)) bare = bare.replaceAll(",", "");
  return PLAIN.test(bare) ? Number(bare) : undefined;
}

/** The value in the parameter's own unit, or undefined if the text is not one. Bounds are the server's to check. */
export function readValue(parameter: Parameter, text: string): Scalar | undefined {
  const word = text.trim().toLowerCase();
  if (parameter.kind === "switch") return SWITCH_WORDS.get(word);
  if (parameter.kind === "choice") return parameter.choices?.find((choice) => choice === word);
  const number = isRise(parameter, text) ? undefined : typedNumber(parameter, text);
  return number !== undefined && parameter.unit === RATE ? shiftPoint(number, -2) : number;
}

/**
 * What to send for typed text. A rate keeps its sign, so that a refusal speaks of the number that was typed.
 * Unreadable text goes as it is, for the server to explain. So does a plus, which it takes in an axis's step.
 */
export function toDocument(parameter: Parameter, text: string): Scalar {
  const number = typedNumber(parameter, text);
  const plus = isRise(parameter, text) ? "+" : "";
  const percent = parameter.unit === RATE ? "%" : "";
  if (number !== undefined && (plus || percent)) return `${plus}${digits(number)}${percent}`;
  return readValue(parameter, text) ?? text.trim();
}

/** The text to show for a value in any spelling that a scenario document allows. */
export function toText(parameter: Parameter, given: unknown): string {
  const text = typeof given === "number" ? digits(given) : String(given).trim();
  if (!isNumeric(parameter)) return String(readValue(parameter, text) ?? text);
  if (parameter.unit !== RATE) return text;
  const [, figures = text, percent] = /^(.*?)\s*(%?)$/.exec(text) ?? [];
  if (!PLAIN.test(figures.replace(/e[-+]?\d+$/i, ""))) return figures;
  return digits(shiftPoint(Number(figures), percent ? 0 : 2));
}

/** Without the noise that arithmetic leaves in the last digits, judged beside the size of `beside`. */
export function tidy(value: number, beside = value): number {
  const size = Math.max(Math.abs(value), Math.abs(beside));
  return size === 0
    ? 0
    : Number(value.toFixed(Math.min(100, Math.max(0, 13 - Math.floor(Math.log10(size)))))) + 0;
}

/** The level that text such as `x2` stands for. Any other text is returned as it is. */
export function multiplied(parameter: Parameter, text: string, baseline: Scalar): string {
  const factor = /^\s*[x×*]\s*(\d+\.?\d*|\.\d+)\s*$/i.exec(text)?.[1];
  return factor && typeof baseline === "number" ? toText(parameter, tidy(baseline * Number(factor))) : text;
}

/** The items of a typed list. Where spaces or semicolons part them, a comma inside an item belongs to it. */
export function splitList(text: string): string[] {
  const list = text.trim().replace(/\s+%/g, "%");
  return list.split(/[\s;]/.test(list) ? /,?[\s;]+|,$/ : ",").filter(Boolean);
}

/** Text that is not a whole number goes as it is, for the server to refuse at its field. */
export function wholeNumber(text: string): number {
  return /^(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim())
    ? Number(text.replaceAll(",", ""))
    : (text as unknown as number);
}
