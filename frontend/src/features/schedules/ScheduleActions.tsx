import { Button, Group, Stack } from "@mantine/core";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "@/api/client";
import { useMayWrite } from "@/features/accounts/me";
import { ConfirmDelete } from "@/ui/ConfirmDelete";
import { Failure } from "@/ui/Failure";
import { pathOf, type Schedule, useScheduleChange } from "./queries";
import { ScheduleDialog } from "./ScheduleDialog";
import { nameOf } from "./words";

interface Props {
  schedule: Schedule;
  inRow?: boolean;
  onDeleted?: () => Promise<void>;
}

export function ScheduleActions({ schedule, inRow = false, onDeleted }: Props) {
  const [dialog, setDialog] = useState<"edit" | "delete">();
  const close = () => setDialog(undefined);
  const cache = useQueryClient();
  const params = pathOf(schedule.id);
  const toggle = useScheduleChange(() =>
    answer(api.POST(`/api/v1/schedules/{schedule_id}/${schedule.paused ? "resume" : "pause"}`, { params })),
  );
  const remove = useMutation({
    mutationFn: () => answer(api.DELETE("/api/v1/schedules/{schedule_id}", { params })),
    onSuccess: async () => {
      await onDeleted?.();
      cache.removeQueries({ queryKey: ["schedules", schedule.id] });
      await cache.invalidateQueries({ queryKey: ["schedules", "list"] });
    },
  });
  if (!useMayWrite()) return null;
  const button = (label: string, onClick: () => void) => (
    <Button
      variant="default"
      size={inRow ? "xs" : "sm"}
      aria-label={inRow ? `${label}: ${nameOf(schedule)}, ${schedule.description}` : undefined}
      onClick={onClick}
    >
      {label}
    </Button>
  );
  return (
    <Stack gap="xs" data-copy="">
      <Group gap="xs" wrap="nowrap" justify="flex-end">
        {schedule.scenario_id && button(schedule.paused ? "Resume" : "Pause", () => toggle.mutate())}
        {button("Edit", () => setDialog("edit"))}
        {button("Delete", () => setDialog("delete"))}
      </Group>
      {toggle.isError && (
        <Failure title={`It was not ${schedule.paused ? "resumed" : "paused"}`} error={toggle.error} />
      )}
      <ScheduleDialog opened={dialog === "edit"} onClose={close} schedule={schedule} />
      <ConfirmDelete what="schedule" opened={dialog === "delete"} onClose={close} remove={remove}>
        The schedule of “{nameOf(schedule)}” and its history go for good. The scenario and the runs stay.
      </ConfirmDelete>
    </Stack>
  );
}
