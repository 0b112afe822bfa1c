import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function BaselinesPage() {
  return <NotFound what="page" />;
}
