/** Results, rounded for reading. Numbers that are compared share one scale. */

import { unitWords } from "./values";

export interface Scale {
  factor: number;
  places: number;
  unit: string;
  changeUnit: string;
}

const MILLIONS_FROM = 1e7;

export function largest(values: (number | null)[]): number {
  return values.reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
}

/** The levels decide whether to count in millions, and the largest change decides the decimal places. */
export function chooseScale(unit: string, levels: (number | null)[], changes: (number | null)[]): Scale {
  const scaled = (factor: number, words: string, changeUnit = words): Scale => {
    const size = (largest(changes) || largest(levels)) * factor;
    const places = size >= 100 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 3;
    return { factor, places, unit: words, changeUnit };
  };
  if (unit === "share" || unit === "rate") return scaled(100, "%", "percentage points");
  if (largest([...levels, ...changes]) >= MILLIONS_FROM) return scaled(1e-6, `million ${unitWords(unit)}`);
  return scaled(1, unitWords(unit));
}

function rounded(value: number | null, scale: Scale, signDisplay: "negative" | "exceptZero"): string {
  if (value === null) return "n/a";
  const places = { minimumFractionDigits: scale.places, maximumFractionDigits: scale.places };
  return (value * scale.factor).toLocaleString("en-GB", { ...places, signDisplay }).replace("-", "−");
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
