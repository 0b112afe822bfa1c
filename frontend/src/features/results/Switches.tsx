import { SegmentedControl, Switch } from "@mantine/core";
import type { Funding } from "@/api/types";
import { useErrors, useView } from "./view";

const FUNDING_WORDS: Record<Funding, string> = { funded: "Funded", unfunded: "Unfunded" };

/** Chooses between the two sets of tables of a run with `balance`, for the whole page. */
export function FundingSwitch({ funding }: { funding: Funding | undefined }) {
  const [, show] = useView();
  if (!funding) return null;
  return (
    <SegmentedControl
      size="xs"
      color="navy"
      bg="gray.2"
      aria-label="Funding"
      data={Object.entries(FUNDING_WORDS).map(([value, label]) => ({ value, label }))}
      value={funding}
      onChange={(value) => show({ funding: value })}
    />
  );
}

export function ErrorsSwitch() {
  const [shown, setShown] = useErrors();
  return (
    <Switch
      size="xs"
      label="Standard errors"
      checked={shown}
      onChange={(event) => setShown(event.currentTarget.checked)}
    />
  );
}
