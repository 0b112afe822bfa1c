import type { Schemas } from "@/api/types";

export type Role = Schemas["Me"]["role"];

export const ROLES: Record<Role, { label: string; may: string }> = {
  viewer: { label: "Viewer", may: "Reads what is shared with them, and uses the family calculator." },
  analyst: { label: "Analyst", may: "Also saves scenarios, runs them and shares them." },
  admin: { label: "Admin", may: "Also looks after users. Sees nobody else's private work." },
};
