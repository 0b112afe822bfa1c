import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function ScenariosPage() {
  return <NotFound what="page" />;
}
