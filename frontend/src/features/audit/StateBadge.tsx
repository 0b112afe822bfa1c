import { Badge } from "@mantine/core";
import type { Run } from "@/api/types";

const LOOKS: Record<Run["state"], { children: string; title: string; c: string; bg: string }> = {
  draft: { children: "Draft", title: "Nobody has assured this run", c: "gray.8", bg: "gray.2" },
  assured: { children: "Assured", title: "A colleague has checked this run", c: "navy.8", bg: "navy.1" },
  approved: { children: "Approved", title: "Assured, then approved for good", c: "white", bg: "#17603a" },
};

export function StateBadge({ state }: { state: Run["state"] }) {
  return <Badge {...LOOKS[state]} radius="sm" tt="none" fz="xs" fw={600} lts={0} miw="max-content" />;
}
