import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { answer, api } from "@/api/client";
import type { Run } from "@/api/types";
import { Failure } from "@/ui/Failure";
import { runKey } from "./queries";
import { isActive } from "./status";

export function DeleteRun({ run }: { run: Run }) {
  const [isAsking, { open, close }] = useDisclosure();
  const [cache, navigate] = [useQueryClient(), useNavigate()];
  const remove = useMutation({
    mutationFn: () => answer(api.DELETE("/api/v1/runs/{run_id}", { params: { path: { run_id: run.id } } })),
    onSuccess: async () => {
      cache.removeQueries({ queryKey: ["runs"] });
      await navigate({ to: "/runs", replace: true });
      cache.removeQueries({ queryKey: runKey(run.id) });
    },
  });
  function ask() {
    remove.reset();
    open();
  }
  return (
    <>
      <Button variant="default" onClick={ask}>
        Delete
      </Button>
      <Modal opened={isAsking} onClose={close} title="Delete this run?" withCloseButton={false}>
        <Stack>
          <Text>
            “{run.name}” {isActive(run) ? "stops, and goes" : "goes"} for good, with its results and exports.
            Links to it will stop working, and so will its id in any table that you have copied.
          </Text>
          {remove.isError && <Failure title="The run was not deleted" error={remove.error} />}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={close} data-autofocus>
              Keep it
            </Button>
            <Button
              color="var(--mantine-color-error)"
              loading={remove.isPending}
              onClick={() => remove.mutate()}
            >
              Delete the run
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
