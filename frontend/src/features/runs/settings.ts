import type { Settings } from "@/api/types";

export const ACCURACIES: Record<Settings["accuracy"], string> = {
  draft: "Draft",
  standard: "Standard",
  fine: "Fine",
};

export const SOLVERS: Record<Settings["solver"], string> = {
  endogenous_grid: "Endogenous grid",
  search: "Search",
};

export const INTERPOLATIONS: Record<Settings["interpolation"], string> = { cubic: "Cubic", linear: "Linear" };
