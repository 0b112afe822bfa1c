import { Select } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "@/api/client";

export interface Chosen {
  id: string;
  name: string;
}

interface Props {
  value: Chosen | undefined;
  onChange: (chosen: Chosen) => void;
  error: string | undefined;
}

export function ScenarioPicker({ value, onChange, error }: Props) {
  const [typed, setTyped] = useState("");
  const [q] = useDebouncedValue(typed === value?.name ? "" : typed.slice(0, 200), 200);
  const query = useQuery({
    queryKey: ["scenarios to schedule", q],
    queryFn: () => answer(api.GET("/api/v1/scenarios", { params: { query: { q, limit: 50 } } })),
    placeholderData: keepPreviousData,
  });
  const found = query.data?.items ?? [];
  const options: Chosen[] = value && !found.some(({ id }) => id === value.id) ? [value, ...found] : found;
  const hasNone = query.isSuccess && q === "" && options.length === 0;
  return (
    <Select
      label="Scenario"
      description={
        hasNone
          ? "You have no saved scenario yet. Build one under New scenario, and save it."
          : "Each run takes it as it is saved at the time."
      }
      placeholder="Choose a saved scenario"
      searchable
      allowDeselect={false}
      data={options.map(({ id, name }) => ({ value: id, label: name }))}
      filter={({ options: all }) => all}
      nothingFoundMessage={query.isPending ? "Loading…" : "No saved scenario matches."}
      value={value?.id ?? null}
      onSearchChange={setTyped}
      onChange={(_, option) => option && onChange({ id: option.value, name: option.label })}
      error={error ?? query.error?.message}
    />
  );
}
