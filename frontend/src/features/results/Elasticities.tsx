import { Fragment } from "react";
import type { Run } from "@/api/types";
import { showChange, showError } from "@/format/amounts";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import classes from "./ComparisonTable.module.css";
import { CsvLink } from "./CsvLink";
import { commonScale, type Estimate } from "./estimates";
import { useCellTable } from "./queries";

function ByGroup({ run, estimates }: { run: Run; estimates: Estimate[] }) {
  const measures = Object.entries(run.labels.measures.elasticities ?? {});
  const groups = [...new Set(estimates.map(({ keys }) => String(keys.group)))];
  const scale = commonScale(estimates);
  return (
    <div style={{ overflowX: "auto" }}>
      <table className={classes.table}>
        <thead>
          <tr>
            <th scope="col">Group</th>
            {measures.map(([name, { label }]) => (
              <Fragment key={name}>
                <th scope="col">{label}</th>
                <th scope="col">Standard error</th>
              </Fragment>
            ))}
          </tr>
        </thead>
        <tbody>
          {groups.map((group) => (
            <tr key={group}>
              <th scope="row">{run.labels.groups[group]?.label ?? group}</th>
              {measures.map(([name]) => {
                const estimate = estimates.find((each) => each.keys.group === group && each.measure === name);
                return (
                  <Fragment key={name}>
                    <td className={classes.change}>{showChange(estimate?.change ?? null, scale)}</td>
                    <td className={classes.quiet}>{showError(estimate?.standardError ?? null, scale)}</td>
                  </Fragment>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Elasticities({ run, cell, place }: { run: Run; cell: number; place: string }) {
  return (
    <Section title="Elasticities" description={place} action={<CsvLink run={run} table="elasticities" />}>
      <Loaded query={useCellTable(run.id, "elasticities", cell)} what="the elasticities">
        {(estimates) => <ByGroup run={run} estimates={estimates} />}
      </Loaded>
    </Section>
  );
}
