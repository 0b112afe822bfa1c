import type { CheckKind } from "@/api/types";

export const CHECK_WORDS: Record<CheckKind, { name: string; action: string; description: string }> = {
  accuracy: {
    name: "accuracy check",
    action: "Check the accuracy",
    description:
      "Repeats this cell on a finer grid, or a coarser one if it is on the finest, and shows the difference.",
  },
  sensitivity: {
    name: "sensitivity run",
    action: "Vary the assumptions",
    description:
      "Repeats this cell with a low and a high value of each main assumption, and shows which ones matter.",
  },
};
