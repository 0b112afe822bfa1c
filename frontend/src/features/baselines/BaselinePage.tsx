import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function BaselinePage() {
  return <NotFound what="page" />;
}
