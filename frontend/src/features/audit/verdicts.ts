import type { Schemas } from "@/api/types";
import { count, digits } from "@/format/values";
import type { Report } from "./queries";

export const VERDICTS: Record<
  Report["verdict"],
  { word: string; title: string; ink: string; ground: string }
> = {
  pending: { word: "Comparing", title: "Comparing with the original", ink: "#17446f", ground: "#eef4fa" },
  identical: { word: "Identical", title: "Identical to the original", ink: "#17603a", ground: "#e0f2e7" },
  different: { word: "Different", title: "Different from the original", ink: "#9a1d13", ground: "#fde7e5" },
  incomplete: {
    word: "Not confirmed",
    title: "The original is not confirmed",
    ink: "#7a4a00",
    ground: "#fff4d6",
  },
};

export function describeVerdict(report: Report): string {
  const { verdict, cells, compared_cells: compared, differences, unmatched } = report;
  const differing = report.differing_cells.length;
  if (verdict === "identical") {
    const where = cells === 1 ? "" : ` in all ${count(cells, "cell")}`;
    return `The stored inputs were solved afresh, and every number of every table${where} is the same to the last digit.`;
  }
  const sentences = [
    compared === 0 && verdict !== "pending" && "Nothing could be compared.",
    (compared > 0 || verdict === "pending") &&
      compared < cells &&
      `${digits(compared, true)} of ${count(cells, "cell")} compared${verdict === "pending" ? " so far" : ""}.`,
    compared > 0 && differing === 0 && "None differs.",
    differing > 0 &&
      `${count(differing, "cell")} of ${digits(compared, true)} ${differing === 1 ? "differs" : "differ"}.`,
    differing > 0 &&
      differences.length === 0 &&
      `Every number that both runs have is the same${unmatched.length > 0 ? ", but one has rows that the other lacks" : ""}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function describeEngines({ original, reproduction }: Report): string {
  const words = ({ version, engine_fingerprint }: Schemas["Engine"]) =>
    `Lifecourse ${version} (engine ${engine_fingerprint})`;
  return words(original) === words(reproduction)
    ? `Both were made by ${words(original)}.`
    : `The original was made by ${words(original)}, and the reproduction by ${words(reproduction)}.`;
}

/** Both numbers, with just enough digits to tell them apart. Neither is scaled. */
export function showApart(old: number | null, fresh: number | null): [string, string] {
  const show = (value: number | null, figures: number) =>
    value === null
      ? "None"
      : value
          .toLocaleString("en-GB", {
            maximumSignificantDigits: Math.max(figures, Math.abs(value).toFixed(0).length),
          })
          .replace("-", "−");
  let figures = 4;
  while (figures < 17 && show(old, figures) === show(fresh, figures)) figures++;
  return [show(old, figures + 1), show(fresh, figures + 1)];
}
