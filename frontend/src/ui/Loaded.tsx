import { Group, Loader, Text } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Failure } from "./Failure";

interface Props<T> {
  query: UseQueryResult<T>;
  what: string;
  children: (data: T) => ReactNode;
}

/** A query's data once it has come. If a refresh fails, the last data stay below the cause. */
export function Loaded<T>({ query, what, children }: Props<T>) {
  return (
    <>
      {query.isError && (
        <Failure
          title={`Could not ${query.data === undefined ? "load" : "refresh"} ${what}`}
          error={query.error}
          retry={query.refetch}
        />
      )}
      {query.isPending && (
        <Group gap="xs" py="md" role="status">
          <Loader size="xs" />
          <Text c="dimmed">Loading {what}…</Text>
        </Group>
      )}
      {query.data !== undefined && children(query.data)}
    </>
  );
}
