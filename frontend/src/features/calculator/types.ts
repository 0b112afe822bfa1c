import type { components, operations } from "@/api/schema";

type Schemas = components["schemas"];

export type Calculation = Schemas["CalculationDocument"];
export type CalculationRow = Calculation["rows"][number];
export type FamilyForm = Schemas["FamilyForm"];
export type FamilyInput = Schemas["Input"];
export type Request = operations["create_calculation"]["requestBody"]["content"]["application/json"];
export type Reform = Pick<Request, "scenario" | "cell">;
export type Answer = Record<Calculation["table"], Calculation>;
export type Policy = "baseline" | "reform";

/** The cause of the server's refusal at the end of this path, if there is one. */
export type ErrorAt = (name: string) => string | undefined;
