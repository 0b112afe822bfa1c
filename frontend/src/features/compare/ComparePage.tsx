import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function ComparePage() {
  return <NotFound what="page" />;
}
