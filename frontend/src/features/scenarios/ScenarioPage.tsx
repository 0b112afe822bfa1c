import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function ScenarioPage() {
  return <NotFound what="page" />;
}
