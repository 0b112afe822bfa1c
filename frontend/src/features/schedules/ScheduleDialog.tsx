import { Modal } from "@mantine/core";
import { useNavigate } from "@tanstack/react-router";
import { type FormProps, ScheduleForm } from "./ScheduleForm";

/** Edits a schedule, or makes one and opens it. */
export function ScheduleDialog({ opened, ...form }: Omit<FormProps, "onSaved"> & { opened: boolean }) {
  const navigate = useNavigate();
  return (
    <Modal
      opened={opened}
      onClose={form.onClose}
      title={form.schedule ? "Edit the schedule" : "New schedule"}
      size="lg"
      closeOnClickOutside={false}
    >
      <ScheduleForm
        {...form}
        onSaved={({ id }) =>
          form.schedule
            ? form.onClose()
            : navigate({ to: "/schedules/$scheduleId", params: { scheduleId: id } })
        }
      />
    </Modal>
  );
}
