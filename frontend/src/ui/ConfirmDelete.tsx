import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import type { UseMutationResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Failure } from "./Failure";

interface Props {
  /** The kind of thing, such as `run`. */
  what: string;
  opened: boolean;
  onClose: () => void;
  remove: Pick<UseMutationResult<unknown, Error, void>, "mutate" | "reset" | "error" | "isPending">;
  /** What will be lost. */
  children: ReactNode;
}

/** Asks before something is deleted for good. Enter keeps it. */
export function ConfirmDelete({ what, opened, onClose, remove, children }: Props) {
  return (
    <Modal
      opened={opened}
      onClose={onClose}
      onExitTransitionEnd={remove.reset}
      title={`Delete this ${what}?`}
    >
      <Stack gap="sm">
        <Text>{children}</Text>
        {remove.error && <Failure title={`The ${what} was not deleted`} error={remove.error} />}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose} data-autofocus>
            Keep it
          </Button>
          <Button
            color="var(--mantine-color-error)"
            loading={remove.isPending}
            onClick={() => remove.mutate()}
          >
            Delete the {what}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
