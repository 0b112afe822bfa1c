import type { Run } from "@/api/types";

// PLACEHOLDER
export function StateBadge(_: { state: Run["state"] }) {
  return null;
}
