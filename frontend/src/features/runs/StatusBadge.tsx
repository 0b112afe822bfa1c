import type { Status } from "@/api/types";
import { Tag } from "@/ui/Tag";
import { STATUS_WORDS } from "./status";

const COLOURS: Record<Status, { c: string; bg: string }> = {
  queued: { c: "gray.8", bg: "gray.2" },
  running: { c: "navy.8", bg: "navy.1" },
  succeeded: { c: "#17603a", bg: "#e0f2e7" },
  failed: { c: "#9a1d13", bg: "#fde7e5" },
  cancelled: { c: "gray.8", bg: "gray.2" },
};

export function StatusBadge({ status }: { status: Status }) {
  return <Tag {...COLOURS[status]}>{STATUS_WORDS[status]}</Tag>;
}
