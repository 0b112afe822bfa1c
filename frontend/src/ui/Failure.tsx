import { Alert, Button, Text } from "@mantine/core";

interface Props {
  title: string;
  error: unknown;
  retry?: () => void;
}

export function Failure({ title, error, retry }: Props) {
  return (
    <Alert color="red" title={title} styles={{ title: { color: "var(--mantine-color-error)" } }}>
      <Text>{error instanceof Error ? error.message : String(error)}</Text>
      {retry && (
        <Button variant="default" size="xs" mt="xs" onClick={() => retry()}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
