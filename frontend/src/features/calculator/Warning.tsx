import { Alert } from "@mantine/core";

export function Warning({ message }: { message: string }) {
  return (
    <Alert color="yellow" p="xs">
      {message}
    </Alert>
  );
}
