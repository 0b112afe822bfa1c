import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Change, NoiseKey } from "@/features/results/Change";
import { Table } from "@/features/results/Table";
import { Failure } from "@/ui/Failure";
import { Section } from "@/ui/Section";
import { detailOf, hasFigures, moneyOf, nameOf } from "./columns";
import { type Filled, hasMixedMoney, type Line } from "./tables";

interface TopicProps {
  title: string;
  description: string;
  columns: Filled[];
  children: ReactNode;
}

/** A section for one table, which says whose rows could not be fetched. */
export function Topic({ title, description, columns, children }: TopicProps) {
  const failed = columns.filter(({ gap, chosen }) => gap?.retry && chosen?.cell.status === "succeeded");
  const isLoading = columns.some(({ gap }) => gap?.word === "Loading");
  return (
    <Section title={title} description={description}>
      {failed.map(({ letter, gap }) => (
        <Failure
          key={letter}
          title={`Could not load the figures of ${letter}`}
          error={gap?.cause}
          retry={gap?.retry}
        />
      ))}
      {columns.some(({ estimates }) => estimates.length > 0) ? (
        children
      ) : (
        <Text c="dimmed" role="status">
          {isLoading ? "Loading the figures…" : "None of these has such figures to show."}
        </Text>
      )}
      <NoiseKey />
    </Section>
  );
}

interface Props {
  title?: string;
  heading: string;
  columns: Filled[];
  lines: Line[];
  total?: Line;
  /** For a column that has figures, but none on a line. */
  absent?: string;
  signed?: boolean;
}

/** Changes with their standard errors. A column without a figure gives the reason in its place. */
export function SideBySide({ title, heading, columns, lines, total, absent = "Not given", signed }: Props) {
  const units = new Set([...lines, ...(total ? [total] : [])].map(({ scale }) => scale.changeUnit));
  const [shared] = units.size === 1 ? units : [];
  const line = ({ label, scale, estimates }: Line) => ({
    label,
    unit: shared === undefined ? scale.changeUnit : undefined,
    cells: columns.map(({ letter, gap }, at) =>
      estimates[at] ? (
        <Change key={letter} estimate={estimates[at]} scale={scale} signed={signed} withError />
      ) : (
        <Text key={letter} span inherit c="dimmed">
          {gap?.word ?? absent}
        </Text>
      ),
    ),
  });
  const money = (column: Filled) =>
    hasMixedMoney(columns) && hasFigures(column) && moneyOf(column.chosen.run);
  return (
    <Table
      title={title}
      units={shared}
      heading={shared ? `${heading}, ${shared}` : heading}
      columns={columns.map((column) => ({
        label: nameOf(column),
        width: `${Math.min(30, 70 / columns.length)}%`,
        unit: [detailOf(column), money(column)].filter(Boolean).join("; "),
      }))}
      lines={lines.map(line)}
      total={total && line(total)}
    />
  );
}
