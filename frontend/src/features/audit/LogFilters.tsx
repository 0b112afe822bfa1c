import { Group, NativeSelect, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import { SearchBox } from "@/app/SearchBox";
import { DEEDS, describeAction } from "./deeds";
import type { LogView } from "./routes";

const PAGE = 200;

const ACTIONS = Object.entries(DEEDS).map(([kind, { label, words }]) => ({
  group: label,
  items: [
    { value: kind, label: `Anything to do with ${label.toLowerCase()}` },
    ...Object.entries(words).map(([deed, each]) => ({ value: `${kind}.${deed}`, label: each })),
  ],
}));

async function everyone() {
  const found: { value: string; label: string }[] = [];
  for (let offset = 0, total = 1; offset < total; offset += PAGE) {
    const page = await answer(api.GET("/api/v1/users", { params: { query: { limit: PAGE, offset } } }));
    found.push(...page.items.map(({ id, name }) => ({ value: id, label: name })));
    total = page.total;
  }
  return found;
}

interface Props {
  view: LogView;
  seesAll: boolean;
  onChange: (part: LogView) => void;
}

export function LogFilters({ view, seesAll, onChange }: Props) {
  const users = useQuery({ queryKey: ["users", "names"], queryFn: everyone, enabled: seesAll }).data ?? [];
  const { action = "", user = "" } = view;
  const change = (name: keyof LogView) => (event: { currentTarget: { value: string } }) =>
    onChange({ [name]: event.currentTarget.value || undefined });
  // An address may hold a value that the lists lack.
  const isListed = ACTIONS.some(({ items }) => items.some(({ value }) => value === action));
  const otherAction = action && !isListed ? [{ value: action, label: describeAction(action) }] : [];
  const otherUser = user && !users.some(({ value }) => value === user) ? [{ value: user, label: user }] : [];
  return (
    <Group component="search" gap="sm" align="flex-end">
      <NativeSelect
        label="What"
        data={[{ value: "", label: "Anything" }, ...otherAction, ...ACTIONS]}
        value={action}
        onChange={change("action")}
        w="14rem"
      />
      {(seesAll || user) && (
        <NativeSelect
          label="Who"
          data={[{ value: "", label: "Anyone" }, ...otherUser, ...users]}
          value={user}
          onChange={change("user")}
          w="11rem"
        />
      )}
      <SearchBox
        label="Item"
        placeholder="An id, or its start"
        words={view.item}
        onSearch={(item) => onChange({ item })}
        flex="1 1 10rem"
      />
      <TextInput
        type="date"
        label="From"
        max="9999-12-31"
        value={view.from ?? ""}
        onChange={change("from")}
      />
      <TextInput type="date" label="To" max="9999-12-31" value={view.to ?? ""} onChange={change("to")} />
    </Group>
  );
}
