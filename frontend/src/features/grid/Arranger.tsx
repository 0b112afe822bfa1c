import { Button, Group, Switch } from "@mantine/core";
import type { Dimension } from "@/features/results/layout";
import { useView } from "@/features/results/view";
import { Choice } from "@/ui/Choice";
import { offsetOf } from "./arrangement";

/** Turns and slices the grid. The slice on show is the one that holds the chosen cell. */
export function Arranger({ arranged, chosen }: { arranged: Dimension[]; chosen: number }) {
  const [view, show] = useView();
  const [down, across, ...further] = arranged;
  if (!down || !across) return null;
  const terms = Object.fromEntries(arranged.map(({ name, title }) => [name, { label: title }]));
  const turn = (rows: string, columns: string) =>
    show(rows === columns ? { rows: across.name, columns: down.name } : { rows, columns });
  const swap = (
    <Button variant="default" size="xs" onClick={() => turn(across.name, down.name)}>
      Swap rows and columns
    </Button>
  );
  if (further.length === 0) return <Group>{swap}</Group>;
  const showsAll = view.slices === "all";
  return (
    <>
      <Group gap="xs">
        <Choice
          size="xs"
          label="Rows"
          terms={terms}
          value={down.name}
          onChange={(name) => turn(name, across.name)}
        />
        <Choice
          size="xs"
          label="Columns"
          terms={terms}
          value={across.name}
          onChange={(name) => turn(down.name, name)}
        />
        {swap}
      </Group>
      <Group gap="sm">
        {further.map((each) => (
          <Choice
            key={each.name}
            size="xs"
            label={`Slice at ${each.title}`}
            terms={Object.fromEntries(each.values.map(({ heading, offset }) => [offset, { label: heading }]))}
            value={String(offsetOf(each, chosen))}
            onChange={(offset) => show({ cell: chosen - offsetOf(each, chosen) + Number(offset) })}
          />
        ))}
        <Switch
          size="xs"
          label="Show every slice"
          checked={showsAll}
          onChange={(event) => show({ slices: event.currentTarget.checked ? "all" : undefined })}
        />
      </Group>
    </>
  );
}
