import { Alert, Button, Text } from "@mantine/core";
import { ApiError } from "@/api/client";

interface Props {
  title: string;
  error: unknown;
  retry?: () => void;
  /** Whether the page tries again by itself while the server is out of reach. */
  retries?: boolean;
}

/** Whether no answer came, or only one that says to come back later, as from a proxy. */
export function isPassing(error: unknown): boolean {
  return error instanceof ApiError && [undefined, 429, 502, 503, 504].includes(error.status);
}

export function Failure({ title, error, retry, retries = false }: Props) {
  return (
    <Alert color="red" title={title} styles={{ title: { color: "var(--mantine-color-error)" } }}>
      <Text>
        {error instanceof Error ? error.message : String(error)}
        {retries && isPassing(error) && " This page keeps trying, and will carry on by itself."}
      </Text>
      {retry && (
        <Button variant="default" size="xs" mt="xs" onClick={() => retry()}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
