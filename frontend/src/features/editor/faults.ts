/** Where in the form each of the server's refusals belongs. */

import type { Fault } from "@/api/types";
import { sentenceCase } from "@/format/values";
import type { Field, Fields } from "./fields";
import { type DraftTimed, TIMING_LABELS } from "./timed";

export interface PlacedFault {
  /** The id of the input at fault. Undefined if the form has no such input. */
  input?: string;
  field?: Field;
  /** The id of the timed change that it is in. */
  timed?: number;
  label: string;
  message: string;
}

export const inputId = {
  name: "scenario-name",
  setting: (name: string) => `setting-${name}`,
  axis: (path: string) => `axis-${path}`,
  timed: (id: number, part: string) => `timed-${id}-${part}`,
  value: (path: string) => `value-${path}`,
};

const SETTINGS: Record<string, string> = {
  accuracy: "Accuracy",
  households: "Households",
  seed: "Seed",
  solver: "Solver",
  interpolation: "Interpolation",
};
const AGES: Record<string, string> = TIMING_LABELS;
const AGE_NAMES = new RegExp(Object.keys(AGES).join("|"), "g");

function placeInTimed(location: string[], detail: string, fields: Fields, timed: DraftTimed): PlacedFault {
  const [, position, name, path] = location;
  // Ages that disagree are refused together, in a message that names the one at fault first.
  const named = path ?? name ?? detail.match(AGE_NAMES)?.[0] ?? "from_age";
  const part = named === "announced" && timed.notice === "surprise" ? "from_age" : named;
  return {
    input: inputId.timed(timed.id, part),
    timed: timed.id,
    label: `Timed change ${Number(position) + 1}: ${AGES[named] ?? fields.get(named)?.label ?? "Values"}`,
    message: name
      ? detail
      : sentenceCase(detail.replace(AGE_NAMES, (age) => AGES[age]?.toLowerCase() ?? age)),
  };
}

/** `sent` holds the timed changes as they were when the server saw them. */
export function placeFault(
  { location, detail: message }: Pick<Fault, "location" | "detail">,
  fields: Fields,
  sent: DraftTimed[] = [],
): PlacedFault {
  const [section = "", path = section] = location;
  const field = fields.get(path);
  const timed = section === "timed_changes" ? sent[Number(path)] : undefined;
  if (timed) return placeInTimed(location, message, fields, timed);
  if (section === "name") return { input: inputId.name, label: "Name", message };
  if (section === "settings" && SETTINGS[path])
    return { input: inputId.setting(path), label: SETTINGS[path], message };
  if (section === "axes") {
    return field ? { input: inputId.axis(path), label: field.label, message } : { label: "Grid", message };
  }
  if (field) return { input: inputId.value(path), field, label: field.label, message };
  return { label: location.join(".") || "Scenario", message };
}
