import { Badge, NavLink, Text } from "@mantine/core";
import type { KeyboardEvent } from "react";
import type { Parameter } from "@/api/types";
import { type Browsing, isIn } from "./browsing";
import { edits } from "./draft";
import type { Form } from "./form";
import classes from "./Parameters.module.css";

export interface BrowserProps {
  form: Form;
  parameters: Parameter[];
  browsing: Browsing;
  onBrowse: (browsing: Browsing) => void;
}

const ROLES = [
  ["policy", "Policy"],
  ["assumption", "Assumptions"],
] as const;

function moveBetweenGroups(event: KeyboardEvent<HTMLButtonElement>) {
  const buttons = [...(event.currentTarget.closest("nav")?.querySelectorAll("button") ?? [])];
  const at = buttons.indexOf(event.currentTarget);
  const next =
    buttons[{ ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: buttons.length - 1 }[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}

/** The programmes and topics. The list is one stop for the Tab key, and the arrow keys move within it. */
export function GroupList({ form, parameters, browsing, onBrowse }: BrowserProps) {
  const { draft, fields } = form;
  const groups = parameters.filter((each) => each === parameters.find((other) => isIn(other, each)));
  const changed = [
    ...[...edits(draft, fields, "changes"), ...edits(draft, fields, "assumptions")].map(({ field }) => field),
    ...draft.axes.map(({ path }) => fields.get(path)),
  ];

  function mark(group: Parameter) {
    const faulty = form.faults.some(({ field }) => isIn(field?.parameter, group));
    const changes = changed.filter((field) => isIn(field?.parameter, group)).length;
    if (!faulty && changes === 0) return null;
    return (
      <Badge
        size="sm"
        px={6}
        bg={faulty ? "var(--mantine-color-error)" : undefined}
        title={faulty ? "Has an error" : "Values changed"}
      >
        {faulty ? "!" : changes}
      </Badge>
    );
  }

  return (
    <nav aria-label="Groups of parameters" className={classes.groups}>
      {ROLES.map(([role, heading]) => (
        <div key={role}>
          <Text size="xs" fw={600} c="dimmed" px="xs" pb={2}>
            {heading}
          </Text>
          {groups
            .filter((group) => group.role === role)
            .map((group) => {
              const isLast = isIn(group, browsing.group);
              const active = isLast && !browsing.search.trim();
              return (
                <NavLink
                  key={group.name}
                  component="button"
                  type="button"
                  label={group.group}
                  px="xs"
                  py={4}
                  lh={1.3}
                  style={{ outlineOffset: -2 }}
                  tabIndex={isLast ? 0 : -1}
                  active={active}
                  aria-current={active}
                  rightSection={mark(group)}
                  onClick={() => onBrowse({ group, search: "" })}
                  onKeyDown={moveBetweenGroups}
                />
              );
            })}
        </div>
      ))}
    </nav>
  );
}
