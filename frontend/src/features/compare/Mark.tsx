import type { Dash } from "plotly.js";
import { INK, NAVY } from "@/ui/plotting";

/** Each column's line differs in pattern as well as in colour. */
export const LINES: Record<string, { color: string; dash: Dash }> = {
  A: { color: NAVY, dash: "solid" },
  B: { color: "#b85400", dash: "dash" },
  C: { color: "#007a5a", dash: "dot" },
  D: { color: INK, dash: "dashdot" },
};

export function Mark({ letter }: { letter: string }) {
  const shape = {
    flex: "none",
    width: 22,
    lineHeight: "22px",
    borderRadius: 4,
    textAlign: "center",
  } as const;
  return <b style={{ ...shape, background: LINES[letter]?.color, color: "white", fontSize: 13 }}>{letter}</b>;
}
