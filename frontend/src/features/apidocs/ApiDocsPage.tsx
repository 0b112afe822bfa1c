import { NotFound } from "@/ui/NotFound";

// PLACEHOLDER
export function ApiDocsPage() {
  return <NotFound what="page" />;
}
