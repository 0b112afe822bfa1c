/** Results, rounded for reading. Numbers that are compared share one scale. */

import { RATE, unitWords } from "./values";

export interface Scale {
  factor: number;
  places: number;
  unit: string;
  changeUnit: string;
}

export const POINTS = "percentage points";

export const SHARE_OF_PEOPLE: Scale = { factor: 100, places: 1, unit: "%", changeUnit: "%" };

const MILLIONS_FROM = 1e7;
const MONEY = /^[A-Z]{3}\b/;

export function largest(values: (number | null)[]): number {
  return values.reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
}

/**
 * The largest change decides the decimal places. A national total is in millions if it is money, and in
 * thousands if it is a count. A share that has no level, such as a gain in welfare, is in per cent: only the
 * difference between two shares is in points.
 */
export function chooseScale(
  unit: string,
  levels: (number | null)[],
  changes: (number | null)[],
  national = false,
): Scale {
  const scaled = (factor: number, words: string, changeUnit = words): Scale => {
    const size = (largest(changes) || largest(levels)) * factor;
    const places = size >= 100 ? 0 : size >= 10 ? 1 : size >= 0.1 || size === 0 ? 2 : size >= 0.01 ? 3 : 4;
    return { factor, places, unit: words, changeUnit };
  };
  if (unit === "share" && levels.length > 0 && levels.every((level) => level === null))
    return scaled(100, "%");
  if (unit === "share" || unit === RATE) return scaled(100, "%", POINTS);
  if (national && !MONEY.test(unit)) return scaled(1e-3, `thousand ${unitWords(unit)}`.trim());
  if (national || largest([...levels, ...changes]) >= MILLIONS_FROM) {
    return scaled(1e-6, `million ${unitWords(unit)}`);
  }
  return scaled(1, unitWords(unit));
}

/** A parameter stays in its own unit, with enough places for three figures of its largest change. */
export function parameterScale(unit: string, changes: (number | null)[]): Scale {
  const factor = unit === RATE ? 100 : 1;
  const size = largest(changes) * factor || 1;
  const places = Math.min(6, Math.max(0, 2 - Math.floor(Math.log10(size))));
  return { factor, places, unit: unitWords(unit), changeUnit: unit === RATE ? POINTS : unitWords(unit) };
}

/** A rounded number with its unit, for a sentence. */
export function withUnit(number: string, unit: string): string {
  return unit === "%" ? `${number}%` : `${number} ${unit}`.trim();
}

/** Making a format takes far longer than using it, which shows in a large grid. */
const formats = new Map<string, Intl.NumberFormat>();

function rounded(value: number | null, scale: Scale, signDisplay: "negative" | "exceptZero"): string {
  if (value === null) return "n/a";
  const key = `${scale.places} ${signDisplay}`;
  const places = { minimumFractionDigits: scale.places, maximumFractionDigits: scale.places };
  const format = formats.get(key) ?? new Intl.NumberFormat("en-GB", { ...places, signDisplay });
  formats.set(key, format);
  return format.format(value * scale.factor).replace("-", "−");
}

export function showLevel(value: number | null, scale: Scale): string {
  return rounded(value, scale, "negative");
}

export function showChange(value: number | null, scale: Scale): string {
  return rounded(value, scale, "exceptZero");
}

/** An error too small for the scale is shown as a bound, since a zero would claim an exact result. */
export function showError(value: number | null, scale: Scale): string {
  const step = 10 ** -scale.places / scale.factor;
  return value && value < step / 2 ? `<${showLevel(step, scale)}` : showLevel(value, scale);
}

/** A fraction as per cent, to two figures however small it is. */
export function showShare(value: number): string {
  if (value > 0 && value < 1e-6) return "<0.0001%";
  return value.toLocaleString("en-GB", { style: "percent", maximumSignificantDigits: 2 });
}
