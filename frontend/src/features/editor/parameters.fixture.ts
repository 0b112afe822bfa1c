/** A made-up registry with one parameter of each kind. */

import type { Parameter } from "@/api/types";
import { type Field, indexFields } from "./fields";

export function parameter(name: string, own: Partial<Parameter> & Pick<Parameter, "value">): Parameter {
  const blank = {
    minimum: null,
    maximum: null,
    choices: null,
    key_label: null,
    indexed_to: null,
    timed: true,
  };
  const words = { group: "Toll", label: name, description: "", source: "" };
  return { name, role: "policy", kind: "number", unit: "", status: "assumed", ...blank, ...words, ...own };
}

export const fields = indexFields([
  parameter("toll.rate", { unit: "rate", value: 0.07 }),
  parameter("toll.cap", { unit: "XTS/year", value: 29400 }),
  parameter("toll.refund", { kind: "switch", value: false }),
  parameter("toll.method", { kind: "choice", choices: ["flat", "banded"], value: "flat" }),
  parameter("toll.bands", { kind: "table", unit: "rate", key_label: "Band", value: { 1: 0.1, 2: 0.2 } }),
  parameter("taste.patience", { role: "assumption", unit: "number", value: 0.95 }),
  parameter("taste.year", { role: "assumption", kind: "choice", choices: ["2000", "2050"], value: "2000" }),
]);

export const field = (path: string) => fields.get(path) as Field;
