import { Button } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { answer, api } from "@/api/client";
import type { Run } from "@/api/types";
import { ConfirmDelete } from "@/ui/ConfirmDelete";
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
  return (
    <>
      <Button variant="default" onClick={open}>
        Delete
      </Button>
      <ConfirmDelete what="run" opened={isAsking} onClose={close} remove={remove}>
        “{run.name}” {isActive(run) ? "stops, and goes" : "goes"} for good, with its results and exports.
        Links to it will stop working, and so will its id in any table that you have copied.
      </ConfirmDelete>
    </>
  );
}
