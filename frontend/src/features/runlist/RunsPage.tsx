import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function RunsPage() {
  return <NotFound what="page" />;
}
