import { Button } from "@mantine/core";
import { useNavigate } from "@tanstack/react-router";
import { inProgress, withItem, writeItems } from "./items";

/** Adds a run's cell to the comparison in progress, and opens it. */
export function CompareButton({
  runId,
  cell = 0,
  unfunded,
}: {
  runId: string;
  cell?: number;
  unfunded?: boolean;
}) {
  const navigate = useNavigate();
  const add = () =>
    navigate({
      to: "/compare",
      search: { items: writeItems(withItem(inProgress(), { runId, cell, unfunded })) },
    });
  return (
    <Button variant="default" size="xs" onClick={add}>
      Compare
    </Button>
  );
}
