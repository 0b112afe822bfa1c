/** As much of OpenAPI as the service's own document uses. */

import { useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";

export interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  description?: string;
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
}

export type Schemas = Record<string, Schema>;

/** By media type. */
export type Content = Record<string, { schema?: Schema; examples?: Record<string, { value: unknown }> }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header" | "cookie";
  required?: boolean;
  description?: string;
  schema: Schema;
  example?: unknown;
}

interface Operation {
  operationId: string;
  summary: string;
  description?: string;
  tags: string[];
  security?: unknown[];
  parameters?: Parameter[];
  requestBody?: { required?: boolean; content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface Route extends Operation {
  method: string;
  path: string;
}

export interface ApiDocument {
  info: { version: string; description: string };
  tags: { name: string; description: string }[];
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Schemas };
}

export const DOCUMENT = "/openapi.json";
export const JSON_TYPE = "application/json";

export function useApiDocument() {
  return useQuery({
    queryKey: [DOCUMENT],
    // The document does not list its own address, so the client has no type for it.
    queryFn: () => answer<ApiDocument>(api.GET(DOCUMENT as never, {} as never)),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export function routesOf({ paths }: ApiDocument): Route[] {
  const byPath = Object.entries(paths).sort(([one], [other]) => (one < other ? -1 : 1));
  return byPath.flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, each]) => ({ ...each, method: method.toUpperCase(), path })),
  );
}

export function matches(route: Route, words: string): boolean {
  const text = [route.method, route.path, route.summary, route.description, ...route.tags].join(" ");
  return words
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.toLowerCase().includes(word));
}
