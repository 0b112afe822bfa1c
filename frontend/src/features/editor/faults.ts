/** Where in the form each of the server's refusals belongs. */

import type { Fault } from "@/api/types";
import type { Field, Fields } from "./fields";

export interface PlacedFault {
  /** The id of the input at fault. Undefined if the form has no such input. */
  input?: string;
  field?: Field;
  label: string;
  message: string;
}

export const inputId = {
  name: "scenario-name",
  setting: (name: string) => `setting-${name}`,
  axis: (path: string) => `axis-${path}`,
  value: (path: string) => `value-${path}`,
};

const SETTINGS: Record<string, string> = { accuracy: "Accuracy", households: "Households", seed: "Seed" };

export function placeFault(
  { location, detail: message }: Pick<Fault, "location" | "detail">,
  fields: Fields,
): PlacedFault {
  const [section = "", path = section] = location;
  const field = fields.get(path);
  if (section === "name") return { input: inputId.name, label: "Name", message };
  if (section === "settings" && SETTINGS[path])
    return { input: inputId.setting(path), label: SETTINGS[path], message };
  if (section === "axes") {
    return field ? { input: inputId.axis(path), label: field.label, message } : { label: "Grid", message };
  }
  if (field) return { input: inputId.value(path), field, label: field.label, message };
  return { label: location.join(".") || "Scenario", message };
}
