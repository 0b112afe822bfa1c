import type { Settings } from "@/api/types";
import { ACCURACIES, INTERPOLATIONS, SOLVERS } from "@/features/runs/settings";

interface Setting {
  label: string;
  description: string;
  /** The words for each choice. A setting with none is a whole number. */
  choices?: Record<string, string>;
}

export const SETTINGS: Record<keyof Settings, Setting> = {
  accuracy: { label: "Accuracy", description: "Draft is quick and rough.", choices: ACCURACIES },
  households: { label: "Households", description: "More give smaller errors." },
  seed: { label: "Seed", description: "Fixes the random draws." },
  solver: { label: "Solver", description: "Search is much slower, and for checking.", choices: SOLVERS },
  interpolation: {
    label: "Interpolation",
    description: "Between the points of the model's grids.",
    choices: INTERPOLATIONS,
  },
};

export const SETTING_NAMES = Object.keys(SETTINGS) as (keyof Settings)[];
