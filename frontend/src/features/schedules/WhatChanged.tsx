import { Text, Title } from "@mantine/core";
import { useNavigate, useSearch } from "@tanstack/react-router";
import type { RunSummary } from "@/api/types";
import { Copyable } from "@/ui/Copyable";
import { Loaded } from "@/ui/Loaded";
import { Pager } from "@/ui/Pager";
import { Section } from "@/ui/Section";
import { Source } from "@/ui/Source";
import { ChangedCells } from "./ChangedCells";
import { type Changes, type Schedule, useChanges } from "./queries";
import classes from "./Schedules.module.css";
import { changeWords, showTimeIn } from "./words";

const FROM = "/schedules/$scheduleId";

const KINDS = {
  scenario: "Scenario",
  baseline: "Baseline",
  data: "Data",
  settings: "Settings",
  engine: "Engine",
};

function Inputs({ inputs }: Pick<Changes, "inputs">) {
  return (
    <Copyable title="Inputs that changed" beside={<Title order={3}>Inputs</Title>}>
      <table className={classes.table} aria-label="Inputs that changed">
        <thead>
          <tr>
            <th style={{ width: "7rem" }}>Part</th>
            <th>Input</th>
            <th style={{ width: "25%" }}>Earlier run</th>
            <th style={{ width: "25%" }}>This run</th>
          </tr>
        </thead>
        <tbody>
          {inputs.map(({ kind, name, label, before, after }) => (
            <tr key={`${kind} ${name}`}>
              <td>{KINDS[kind]}</td>
              <th scope="row">{label}</th>
              <td>{before ?? "Not set"}</td>
              <td>{after ?? "Not set"}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Copyable>
  );
}

interface Props {
  schedule: Schedule;
  runId: string;
  stamp: string;
  progress: RunSummary["progress"] | undefined;
}

export function WhatChanged({ schedule, runId, stamp, progress }: Props) {
  const search = useSearch({ from: FROM });
  const navigate = useNavigate({ from: FROM });
  const twentieths = progress ? Math.floor((20 * progress.succeeded) / progress.total) : 0;
  const query = useChanges(schedule.id, runId, `${stamp}${twentieths % 20 || ""}`, search.cells);
  const due = ({ due_at }: { due_at: string }) => showTimeIn(due_at, schedule.time_zone);
  const { run, since } = query.data ?? {};
  return (
    <div id="changes">
      <Section
        title="What changed"
        description={
          run &&
          `The run due ${due(run)}${since ? `, against that due ${due(since)}. Inputs and headline results are compared` : ""}.`
        }
      >
        <Loaded query={query} what="the comparison">
          {(changes) => (
            <Source lines={[`This run: ${runId}`, `Earlier run: ${since?.run?.id}`]}>
              <Text fw={600} role="status">
                {changeWords(changes)}
              </Text>
              {changes.inputs.length > 0 && <Inputs inputs={changes.inputs} />}
              {changes.items.length > 0 && <ChangedCells cells={changes.items} runId={runId} />}
              <Pager
                what="cells"
                shown={changes}
                turnTo={(cells) => navigate({ search: { ...search, run: runId, cells }, resetScroll: false })}
              />
            </Source>
          )}
        </Loaded>
      </Section>
    </div>
  );
}
