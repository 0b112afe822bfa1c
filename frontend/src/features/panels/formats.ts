import type { Export } from "./queries";

/** `most` is in households. It only fills the form in: the server has the last word. */
export const FORMATS: Record<Export["format"], { label: string; most: number }> = {
  parquet: { label: "Parquet", most: 40_000 },
  csv: { label: "CSV", most: 10_000 },
};
