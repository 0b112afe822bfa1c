import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function LogPage() {
  return <NotFound what="page" />;
}
