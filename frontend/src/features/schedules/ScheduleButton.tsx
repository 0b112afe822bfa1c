import { Button } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMayWrite } from "@/features/accounts/me";
import { count } from "@/format/values";
import { ButtonLink } from "@/ui/ButtonLink";
import { useSchedules } from "./queries";
import type { Chosen } from "./ScenarioPicker";
import { ScheduleDialog } from "./ScheduleDialog";

/** Makes a scenario's first schedule, or leads to those that it has. */
export function ScheduleButton({ scenario }: { scenario: Chosen & { archived?: boolean } }) {
  const [opened, { open, close }] = useDisclosure();
  const mayWrite = useMayWrite();
  const total = useSchedules(1, scenario.id).data?.total;
  if (total && !opened) {
    return (
      <ButtonLink to="/schedules" search={{ scenario: scenario.id }}>
        {count(total, "schedule")}
      </ButtonLink>
    );
  }
  if (!mayWrite || scenario.archived) return null;
  return (
    <>
      <Button variant="default" onClick={open}>
        Schedule
      </Button>
      <ScheduleDialog opened={opened} onClose={close} scenario={scenario} />
    </>
  );
}
