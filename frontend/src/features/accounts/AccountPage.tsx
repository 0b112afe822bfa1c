import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function AccountPage() {
  return <NotFound what="page" />;
}
