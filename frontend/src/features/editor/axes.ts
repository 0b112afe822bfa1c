/** What a draft's axes amount to, worked out as they are typed. The server has the last word. */

import type { Scalar } from "@/api/types";
import { count, digits, showValue, showWithUnit } from "@/format/values";
import type { DraftAxis } from "./draft";
import type { Field, Fields } from "./fields";
import { readValue, splitList, tidy, typedNumber } from "./typing";

const LISTED = 8;

/** The number of values, or undefined while the axis is empty or its steps miss the end. */
export function axisLength(axis: DraftAxis, { parameter }: Field): number | undefined {
  if (axis.mode === "list") return splitList(axis.list).length || undefined;
  const number = (text: string) => typedNumber(parameter, text) ?? Number.NaN;
  const steps = (number(axis.to) - number(axis.from)) / number(axis.step);
  return steps >= 0 && Math.abs(steps - Math.round(steps)) <= 1e-9 ? Math.round(steps) + 1 : undefined;
}

/** An axis's value at one position, if the server has accepted the axis. */
export function axisValue(axis: DraftAxis, { parameter }: Field, position: number): Scalar | undefined {
  if (axis.mode === "list") return readValue(parameter, splitList(axis.list)[position] ?? "");
  const [from = 0, step = 0] = [axis.from, axis.step].map((text) => typedNumber(parameter, text));
  return readValue(parameter, digits(tidy(from + position * step, step)));
}

/** A range that is still blank begins as the list's ends and its mean step. */
export function inMode(axis: DraftAxis, { parameter }: Field, mode: DraftAxis["mode"]): DraftAxis {
  const numbers = splitList(axis.list).map((text) => typedNumber(parameter, text));
  const [from, to] = [numbers[0], numbers.at(-1)];
  if (`${axis.from}${axis.to}${axis.step}` || from === undefined || to === undefined || from === to) {
    return { ...axis, mode };
  }
  const step = tidy((to - from) / (numbers.length - 1), to);
  return { ...axis, mode, from: digits(from), to: digits(to), step: digits(step) };
}

export function cellCount(axes: DraftAxis[], fields: Fields): number | undefined {
  let cells = 1;
  for (const axis of axes) {
    const field = fields.get(axis.path);
    const length = field && axisLength(axis, field);
    if (length === undefined) return undefined;
    cells *= length;
  }
  return cells;
}

/** The axis as it was understood, so that a slip in typing shows before the run. */
export function describeAxis(axis: DraftAxis, field: Field): string {
  const length = axisLength(axis, field);
  if (length === undefined)
    return axis.mode === "list" ? "No values yet" : "Needs steps that land on the end";
  const texts = axis.mode === "list" ? splitList(axis.list) : [axis.from, axis.to];
  const shown = texts.map((text, position) => {
    const value = readValue(field.parameter, text);
    const show = position === texts.length - 1 ? showWithUnit : showValue;
    return value === undefined ? `“${text}”` : show(value, field.parameter.unit);
  });
  if (shown.length > LISTED) shown.splice(LISTED - 2, shown.length - LISTED + 1, "…");
  return `${count(length, "value")}: ${shown.join(axis.mode === "list" ? ", " : " to ")}`;
}
