import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function SchedulesPage() {
  return <NotFound what="page" />;
}
