import { Text } from "@mantine/core";
import { Change } from "@/features/results/Change";
import { whyMissing } from "@/features/results/chosen";
import { Definitions } from "@/features/results/Definitions";
import { ofCell } from "@/features/results/estimates";
import { headlineTerms, RESIDUAL } from "@/features/results/measures";
import { Table } from "@/features/results/Table";
import { showChange, showError, withUnit } from "@/format/amounts";
import classes from "@/ui/Table.module.css";
import { type Cases, compare, describeNoise } from "./comparison";

const TERMS = [
  { label: "Effect", description: "The reform's change from the baseline, in that case." },
  {
    label: "Difference",
    description: "The second effect less the first. It has no standard error of its own.",
  },
];

/** Every headline effect in two cases, as an accuracy check has them. */
export function TwoCases(cases: Cases) {
  const { run, funding, first, later, headline } = cases;
  const [second = first] = later;
  const missing = [first, second].filter(({ cell }) => ofCell(headline, cell).length === 0);
  const found = Object.entries(headlineTerms(run, headline, funding))
    .map(([name, { label }]) => ({ name, label, ...compare(cases, name) }))
    .filter(({ name, difference }) => name !== RESIDUAL && difference(second));
  const [main] = found;
  if (!main) {
    const reasons = missing.map(
      (cell) => `${cell.case}: ${whyMissing({ cell, funding }, false).toLowerCase()}.`,
    );
    return <Text>The difference needs figures from both cases. {reasons.join(" ")}</Text>;
  }
  const [before, after] = [first, second].map((cell) =>
    withUnit(showChange(main.effect(cell)?.change ?? null, main.scale), main.scale.changeUnit),
  );
  const shift = main.difference(second)?.change ?? 0;
  const noise = 2 * (main.effect(first)?.standardError ?? 0);
  return (
    <>
      <Text size="lg" lh={1.4}>
        {main.label} changes by {before} in the case “{first.case}”, and by <b>{after}</b> in the case “
        {second.case}”. {describeNoise([first, second], main.effect)}
      </Text>
      {shift !== 0 && run.check_of?.kind === "accuracy" && (
        <Text>
          {Math.abs(shift) < noise
            ? "The grid moves this figure by less than two standard errors."
            : "The grid moves this figure by two standard errors or more, so its standard error understates the doubt."}
        </Text>
      )}
      <Table
        heading="Effect on"
        columns={[
          { label: first.case ?? "" },
          { label: "Standard error" },
          { label: second.case ?? "" },
          { label: "Difference" },
        ]}
        lines={found.map(({ label, scale, differenceScale, effect, difference }) => ({
          label,
          unit: scale.changeUnit,
          cells: [
            <Change key="first" estimate={effect(first)} scale={scale} />,
            <span key="error" className={classes.quiet}>
              {showError(effect(first)?.standardError ?? null, scale)}
            </span>,
            <Change key="second" estimate={effect(second)} scale={scale} />,
            <b key="difference" className={classes.change}>
              <Change
                estimate={difference(second)}
                scale={differenceScale}
                namePoints={scale.changeUnit === "%"}
              />
            </b>,
          ],
        }))}
      />
      <Definitions terms={TERMS} />
    </>
  );
}
