import type { Run } from "@/api/types";
import { type Look, Tag } from "@/ui/Tag";

const LOOKS: Record<Run["state"], Look> = {
  draft: { children: "Draft", title: "Nobody has assured this run", c: "gray.8", bg: "gray.2" },
  assured: { children: "Assured", title: "A colleague has checked this run", c: "navy.8", bg: "navy.1" },
  approved: { children: "Approved", title: "Assured, then approved for good", c: "white", bg: "#17603a" },
};

export function StateBadge({ state }: { state: Run["state"] }) {
  return <Tag {...LOOKS[state]} />;
}
