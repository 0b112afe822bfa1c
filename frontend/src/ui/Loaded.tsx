import { Group, Loader, Text } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { Failure, isPassing } from "./Failure";

interface Props<T> {
  query: UseQueryResult<T>;
  what: string;
  children: (data: T) => ReactNode;
}

const RETRY_MS = 3000;

/** Asks again until the server is back. Gives the error, which a query without data forgets during each try. */
function useRecovery({ error, isPending, isFetching, errorUpdateCount, refetch }: UseQueryResult<unknown>) {
  const [last, setLast] = useState(error);
  if (error && error !== last) setLast(error);
  useEffect(() => {
    if (!isPassing(error) || isFetching) return;
    const timer = setTimeout(() => refetch(), RETRY_MS);
    return () => clearTimeout(timer);
  }, [error, isFetching, refetch]);
  return error ?? (isPending && errorUpdateCount > 0 && isPassing(last) ? last : null);
}

/** A query's data once it has come. If a refresh fails, the last data stay below the cause. */
export function Loaded<T>({ query, what, children }: Props<T>) {
  const error = useRecovery(query);
  return (
    <>
      {error && (
        <Failure
          title={`Could not ${query.data === undefined ? "load" : "refresh"} ${what}`}
          error={error}
          retry={query.refetch}
          retries
        />
      )}
      {query.isPending && !error && (
        <Group gap="xs" py="md" role="status">
          <Loader size="xs" />
          <Text c="dimmed">Loading {what}…</Text>
        </Group>
      )}
      {query.data !== undefined && children(query.data)}
    </>
  );
}
