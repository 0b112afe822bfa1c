import type { About } from "@/api/types";

export const KIND_WORDS: Record<About["kind"], string> = {
  paper: "Follows a published paper",
  illustrative: "Illustrative",
};
