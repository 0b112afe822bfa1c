/** A JSON schema in words. */

import type { Schema, Schemas } from "./document";

export interface Field {
  name: string;
  schema: Schema;
  note?: string;
  description?: string;
}

const KINDS: Record<string, string> = {
  string: "text",
  integer: "whole number",
  boolean: "true or false",
  "date-time": "time",
  binary: "file",
};

const nameOf = (reference: string) => reference.slice(reference.lastIndexOf("/") + 1);

const resolved = (schema: Schema, all: Schemas): Schema =>
  schema.$ref ? (all[nameOf(schema.$ref)] ?? {}) : schema;

const valuesOf = ({ additionalProperties: values }: Schema) =>
  typeof values === "object" ? values : undefined;

function bounds({ minimum, maximum, maxLength, maxItems }: Schema): string {
  const shown = (number: number) => number.toLocaleString("en-GB");
  if (maxLength !== undefined) return ` of up to ${shown(maxLength)} characters`;
  if (maxItems !== undefined) return `, at most ${shown(maxItems)}`;
  const from = minimum === undefined ? "" : ` from ${shown(minimum)}`;
  return maximum === undefined ? from : `${from} ${from ? "to" : "up to"} ${shown(maximum)}`;
}

export function typeWords(given: Schema, all: Schemas): string {
  const schema = resolved(given, all);
  const [choices, values] = [schema.anyOf ?? schema.oneOf, valuesOf(schema)];
  if (given.$ref && schema.properties) return nameOf(given.$ref);
  if (choices) return choices.map((each) => typeWords(each, all)).join(" | ");
  if (schema.enum) return schema.enum.map((each) => JSON.stringify(each)).join(" | ");
  if ("const" in schema) return JSON.stringify(schema.const);
  const inner = (part: Schema) => typeWords(part, all).replace(/.* \| .*/, "($&)");
  if (schema.items) return `list of ${inner(schema.items)}${bounds(schema)}`;
  if (values) return `${inner(values)} by name`;
  const type = schema.type ?? "any value";
  return `${KINDS[schema.format ?? ""] ?? KINDS[type] ?? type}${bounds(schema)}`;
}

/** A parameter can be left out, but never sent as null. */
export const withoutNull = (schema: Schema): Schema => ({
  ...schema,
  anyOf: schema.anyOf?.filter(({ type }) => type !== "null"),
});

/** Whether a request needs the field, and else what it is taken to be. */
export function need(schema: Schema, isRequired = false): string | undefined {
  if (isRequired) return "required";
  const isPlain = ["string", "number", "boolean"].includes(typeof schema.default);
  return isPlain ? `by default ${JSON.stringify(schema.default)}` : undefined;
}

/** Of an object, or of the objects in a list or a mapping. */
export function fieldsOf(given: Schema, all: Schemas, isRequest: boolean): Field[] {
  const schema = resolved(given, all);
  if (!schema.properties) {
    const parts = [...(schema.anyOf ?? schema.oneOf ?? []), schema.items, valuesOf(schema)];
    return parts.flatMap((part) => (part ? fieldsOf(part, all, isRequest) : []));
  }
  return Object.entries(schema.properties).map(([name, own]) => ({
    name,
    schema: own,
    note: isRequest ? need(own, schema.required?.includes(name)) : undefined,
    description: own.description ?? resolved(own, all).description,
  }));
}
