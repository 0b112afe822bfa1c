import { Text } from "@mantine/core";
import { commonScale, isNoise, ofMeasure } from "@/features/results/estimates";
import type { Part } from "@/features/results/parts";
import { SHARE_OF_PEOPLE, showChange, showLevel } from "@/format/amounts";

/** The share over groups that divide all adults between them. */
function shareOver(groups: Part[], measure: string): string {
  let [adults, counted] = [0, 0];
  for (const { estimates } of groups) {
    const size = ofMeasure(estimates, "adults")[0]?.baseline ?? 0;
    adults += size;
    counted += size * (ofMeasure(estimates, measure)[0]?.change ?? 0);
  }
  return `${showLevel(counted / adults, SHARE_OF_PEOPLE)}%`;
}

/** Many who lose in some years gain over a life, and income can rise while welfare falls. So each count is given. */
export function Overall({ everyone, lives }: { everyone: Part | undefined; lives: Part[] }) {
  const [mean] = ofMeasure(everyone?.estimates ?? [], "income_change");
  if (!everyone || !mean || lives.length === 0) return null;
  return (
    <Text size="md">
      Over whole lives, <b>{shareOver(lives, "share_gaining")}</b> of adults gain income and{" "}
      <b>{shareOver(lives, "share_losing")}</b> lose. In a single year,{" "}
      {shareOver([everyone], "share_gaining")} gain and {shareOver([everyone], "share_losing")} lose, and mean
      income changes by {showChange(mean.change, commonScale([mean]))}%
      {isNoise(mean) && ", which is smaller than its noise"}.
      {ofMeasure(everyone.estimates, "share_better_off").length > 0 && (
        <>
          {" "}
          In welfare, which also counts leisure, <b>{shareOver([everyone], "share_better_off")}</b> of lives
          are better off and <b>{shareOver([everyone], "share_worse_off")}</b> worse off.
        </>
      )}
    </Text>
  );
}
