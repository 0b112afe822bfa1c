import { expect, test } from "vitest";
import type { Schema, Schemas } from "./document";
import { fieldsOf, typeWords } from "./schemas";

const CELL = { $ref: "#/components/schemas/Cell" };
const ALL: Schemas = {
  Cell: {
    type: "object",
    properties: { id: { type: "string" }, size: { type: "integer", default: 0 } },
    required: ["id"],
  },
  Status: { type: "string", enum: ["queued", "running"] },
};

test.each<[Schema, string]>([
  [{ type: "integer", minimum: 1000, maximum: 1e6 }, "whole number from 1,000 to 1,000,000"],
  [{ type: "number", maximum: 0 }, "number up to 0"],
  [{ anyOf: [{ type: "string", format: "date-time" }, { type: "null" }] }, "time | null"],
  [{ type: "array", items: CELL, maxItems: 20 }, "list of Cell, at most 20"],
  [{ type: "array", items: { $ref: "#/components/schemas/Status" } }, 'list of ("queued" | "running")'],
  [{ type: "object", additionalProperties: { type: "number" } }, "number by name"],
  [{}, "any value"],
])("%j reads as %s", (schema, words) => expect(typeWords(schema, ALL)).toBe(words));

test("a list that may be null unfolds into the fields of its items", () => {
  const fields = fieldsOf({ anyOf: [{ type: "array", items: CELL }, { type: "null" }] }, ALL, true);
  expect(fields.map(({ name, note }) => [name, note])).toEqual([
    ["id", "required"],
    ["size", "by default 0"],
  ]);
});
