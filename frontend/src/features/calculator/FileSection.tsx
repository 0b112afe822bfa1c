import { Button, NativeSelect, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "@/api/client";
import { Failure } from "@/ui/Failure";
import { Section } from "@/ui/Section";
import { Warning } from "@/ui/Warning";
import type { Calculation, FamilyInput, Reform } from "./types";

type Table = Calculation["table"];

const TABLES: Record<Table, string> = {
  amounts: "Taxes and benefits",
  rates: "First adult's tax rates",
  budget_constraint: "First adult's budget constraint",
  cliffs: "First adult's cliffs",
};

interface Props {
  baseline: string;
  reform: Reform;
  /** What the name of a download says of the reform. */
  words: string[];
  inputs: FamilyInput[];
}

function save(content: Blob, name: string) {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  URL.revokeObjectURL(link.href);
}

/** Saves the result, and gives the warnings that a CSV file has no place for. */
async function download(
  file: File,
  baseline: string,
  { scenario, cell }: Reform,
  table: Table,
  words: string[],
) {
  const content = await file.arrayBuffer().catch(() => {
    throw new Error("The file has changed or moved since it was chosen. Choose it again.");
  });
  const send = (format: "csv" | "txt") =>
    api.POST("/api/v1/calculations", {
      params: {
        query: { baseline, table, cell, format, scenario: scenario ? JSON.stringify(scenario) : undefined },
      },
      headers: { "Content-Type": "application/octet-stream" },
      body: "",
      bodySerializer: () => content,
      parseAs: "blob",
    });
  const result = await answer(send("csv"));
  const notes = await (await answer(send("txt"))).text();
  const name = `${[file.name.replace(/\.[^.]*$/, ""), baseline, ...words, table].join("_")}.csv`;
  save(result, name);
  return { name, warnings: notes.split(/^Warning: /m).slice(1) };
}

export function FileSection({ baseline, reform, words, inputs }: Props) {
  const [file, setFile] = useState<File>();
  const [table, setTable] = useState<Table>("amounts");
  const result = useMutation({
    mutationFn: (chosen: File) => download(chosen, baseline, reform, table, words),
  });
  const columns = ["id", ...inputs.flatMap((input) => input.columns)];
  return (
    <Section
      title="Many families"
      description="A CSV or XLSX file with a row for each, under the reform above."
    >
      <Text size="xs" c="dimmed">
        Columns: {columns.join(", ")}.
      </Text>
      <input
        type="file"
        aria-label="File of families"
        accept=".csv,.tsv,.txt,.xlsx"
        style={{ fontSize: "var(--mantine-font-size-sm)", maxWidth: "100%" }}
        onChange={(event) => {
          setFile(event.currentTarget.files?.[0]);
          result.reset();
        }}
      />
      <NativeSelect
        label="Result"
        data={Object.entries(TABLES).map(([value, label]) => ({ value, label }))}
        value={table}
        onChange={(event) => setTable(event.currentTarget.value as Table)}
      />
      <Button
        variant="default"
        disabled={!file}
        loading={result.isPending}
        onClick={() => file && result.mutate(file)}
      >
        Calculate and download
      </Button>
      {result.isError && <Failure title="The file could not be used" error={result.error} />}
      {result.data && <Text role="status">Downloaded {result.data.name}</Text>}
      {result.data?.warnings.map((message) => (
        <Warning key={message} message={message} />
      ))}
    </Section>
  );
}
