import { Group, SimpleGrid, Text } from "@mantine/core";
import { useSearch } from "@tanstack/react-router";
import type { Data } from "plotly.js";
import { useShow } from "@/app/address";
import { Definitions } from "@/features/results/Definitions";
import { commonScale, ofMeasure, withKey } from "@/features/results/estimates";
import { offered } from "@/features/results/view";
import { Chart, type Figure } from "@/ui/Chart";
import { Choice } from "@/ui/Choice";
import { plain } from "@/ui/plotting";
import { type Column, detailOf, moneyOf, nameOf } from "./columns";
import { LINES } from "./Mark";
import type { CompareView } from "./routes";
import { Topic } from "./SideBySide";
import { type Filled, isMoney, termsOf, useTables } from "./tables";

const SIDES = {
  change: { label: "Reform less baseline" },
  reform: { label: "Under the reform" },
  baseline: { label: "In the baseline" },
};

type Side = keyof typeof SIDES;

/** Columns share an axis only if this is the same for them. */
function unitOf({ run, estimates: [first] }: Filled): string {
  return run && first && isMoney(first.unit) ? moneyOf(run) : (first?.unit ?? "");
}

function figureOf(title: string, side: Side, columns: Filled[]): Figure {
  const scale = commonScale(columns.flatMap(({ estimates }) => estimates));
  const legend = (column: Filled) =>
    detailOf(column) && columns.some((other) => other !== column && other.run === column.run)
      ? `${column.letter}: ${detailOf(column)}`
      : nameOf(column);
  const trace = (column: Filled): Data => ({
    type: "scatter",
    mode: "lines",
    name: plain(legend(column)),
    x: column.estimates.map(({ keys }) => Number(keys.age)),
    y: column.estimates.map(({ [side]: value }) => (value === null ? null : value * scale.factor)),
    hovertemplate: `%{y:,.${scale.places}f}`,
    line: { ...LINES[column.letter], width: 2 },
  });
  return {
    title,
    xTitle: "Age",
    yTitle: side === "change" ? scale.changeUnit : scale.unit,
    traces: columns.map(trace),
    height: 380,
  };
}

export function Profiles({ columns }: { columns: Column[] }) {
  const [view, show] = [useSearch({ from: "/compare" }), useShow<CompareView>()];
  const filled = useTables(columns, "profiles");
  const measures = termsOf(columns, (labels) => labels.measures.profiles);
  const groups = termsOf(columns, (labels) => labels.groups);
  const [measure, group] = [offered(view.profile, measures), offered(view.group, groups)];
  const side = offered(view.side, SIDES) as Side;
  const byAge = filled.map((each) => ({
    ...each,
    estimates: withKey(ofMeasure(each.estimates, measure), "group", group),
  }));
  const drawn = byAge.filter(({ estimates }) => estimates.length > 0);
  const units = [...new Set(drawn.map(unitOf))];
  const title = `${measures[measure]?.label}, ${SIDES[side].label.toLowerCase()}: ${groups[group]?.label}`;
  return (
    <Topic
      title="Age profiles"
      description="Means at each age. A run's own page shows the noise around each."
      columns={filled}
    >
      <Group>
        <Choice label="Profile" terms={measures} value={measure} onChange={(profile) => show({ profile })} />
        <Choice label="Group" terms={groups} value={group} onChange={(name) => show({ group: name })} />
        <Choice label="Show" terms={SIDES} value={side} onChange={(name) => show({ side: name })} />
      </Group>
      <SimpleGrid cols={{ base: 1, md: units.length > 1 ? 2 : 1 }}>
        {units.map((unit, at) => (
          <Chart
            key={unit}
            name={`profile ${at + 1}`}
            figure={figureOf(
              units.length > 1 ? `${title} (${unit})` : title,
              side,
              drawn.filter((each) => unitOf(each) === unit),
            )}
          />
        ))}
      </SimpleGrid>
      {byAge
        .filter((each) => !drawn.includes(each))
        .map(({ letter, gap }) => (
          <Text key={letter} c="dimmed">
            {letter} is not drawn. {gap?.cause ?? "It has no such profile for this group."}
          </Text>
        ))}
      <Definitions terms={[measures[measure], groups[group]]} />
    </Topic>
  );
}
