import { SimpleGrid, Text } from "@mantine/core";
import type { Term } from "@/api/types";
import { BAR_KEY } from "@/features/results/bars";
import { CrossTable } from "@/features/results/CrossTable";
import { Definitions } from "@/features/results/Definitions";
import { Chart, type Figure } from "@/ui/Chart";
import { Choice } from "@/ui/Choice";
import { Source } from "@/ui/Source";
import type { ranked } from "./rankings";

interface Props {
  ranking: ReturnType<typeof ranked>;
  onChoose: (ranking: string) => void;
  figures: Figure[];
  measures: Record<string, Term>;
}

/** A choice of ranking, and its groups as charts and as a table. */
export function ByRanking({ ranking, onChoose, figures, measures }: Props) {
  const { terms, name, term, parts, everyone } = ranking;
  // They would leave the bars no room in half of a narrow page.
  const hasLongLabels = parts.some(({ label }) => label.length > 20);
  return (
    <Source lines={[term && `Grouped by: ${term.label}.`]}>
      <Choice label="Group by" terms={terms} value={name} onChange={onChoose} />
      {term?.description && <Text c="dimmed">{term.description}</Text>}
      <SimpleGrid cols={hasLongLabels ? { base: 1, lg: 2 } : { base: 1, sm: 2 }}>
        {figures.map((figure) => (
          <Chart key={figure.title} figure={figure} />
        ))}
      </SimpleGrid>
      <CrossTable heading={term?.label ?? "Group"} lines={parts} total={everyone} measures={measures} />
      <Definitions terms={[...Object.values(measures), { label: "Charts", description: BAR_KEY }]} />
    </Source>
  );
}
