import { SimpleGrid, Text } from "@mantine/core";
import { memo } from "react";
import { showLevel } from "@/format/amounts";
import { Chart } from "@/ui/Chart";
import { Section } from "@/ui/Section";
import { Warning } from "@/ui/Warning";
import { changeFigure, incomeFigure, programmeFigure, rateFigure } from "./figures";
import { policiesOf, read } from "./reading";
import { AmountsTable, CliffsTable, MONEY, RATES, RatesTable } from "./Tables";
import type { Answer, Calculation } from "./types";

function headline({ rows: [row], has_reform, currency, price_year }: Calculation): string {
  const money = (value: number) => `${showLevel(value, MONEY)} ${currency} a year`;
  const prices = `at ${price_year} prices`;
  if (!has_reform) return `Disposable income is ${money(Number(row?.disposable_income))}, ${prices}.`;
  const change = read(row, "disposable_income", "change") ?? 0;
  if (Math.abs(change) < 0.005) return "The reform leaves this family's income as it is.";
  return `The reform leaves this family ${money(Math.abs(change))} ${change > 0 ? "better" : "worse"} off, ${prices}.`;
}

/** Memoised, so that typing does not redraw the charts. */
export const Outcome = memo(({ answer }: { answer: Answer }) => {
  const { amounts, rates, budget_constraint, cliffs } = answer;
  return (
    <>
      {amounts.warnings.map(({ message }) => (
        <Warning key={message} message={message} />
      ))}
      <Section title="Taxes and benefits">
        <Text size="md" role="status">
          {headline(amounts)}
        </Text>
        <AmountsTable amounts={amounts} />
      </Section>
      <Section title="Budget constraint" description="The family's income as one adult earns more.">
        <SimpleGrid cols={{ base: 1, sm: amounts.has_reform ? 2 : 1 }}>
          <Chart figure={incomeFigure(answer)} />
          {amounts.has_reform && <Chart figure={changeFigure(answer)} />}
        </SimpleGrid>
        {policiesOf(amounts).map((policy) => (
          <Chart key={policy} figure={programmeFigure(answer, policy)} />
        ))}
      </Section>
      <Section title="Tax rates" description="The share of pay that goes in tax and lost benefits.">
        <RatesTable rates={rates} />
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          {Object.entries(RATES).map(([name, title]) => (
            <Chart key={name} figure={rateFigure(answer, name, title)} />
          ))}
        </SimpleGrid>
      </Section>
      <Section title="Cliffs" description="Where a cent more of pay makes the family's income jump.">
        <CliffsTable cliffs={cliffs} />
      </Section>
      <Section title="What the figures mean">
        {[...new Set([...budget_constraint.notes, ...cliffs.notes])].map((note) => (
          <Text key={note}>{note}</Text>
        ))}
      </Section>
    </>
  );
});
