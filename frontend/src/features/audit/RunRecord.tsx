import type { Run } from "@/api/types";

// PLACEHOLDER
export function RunRecord(_: { run: Run }) {
  return null;
}
