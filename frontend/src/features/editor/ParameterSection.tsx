import { Badge, NavLink, Text, TextInput, Title } from "@mantine/core";
import type { Parameter } from "@/api/types";
import { Section } from "@/ui/Section";
import { edits } from "./draft";
import { hasWords } from "./fields";
import type { Form } from "./form";
import { ParameterRow } from "./ParameterRow";
import classes from "./Parameters.module.css";

/** A topic that has both policy and assumptions is two groups. */
type Group = Pick<Parameter, "group" | "role">;

const isIn = (parameter: Group | undefined, group: Group | undefined) =>
  parameter?.group === group?.group && parameter?.role === group?.role;

/** A search covers every group. Without one, a single group is shown. */
export interface Browsing {
  group: Group | undefined;
  search: string;
}

interface Props {
  form: Form;
  parameters: Parameter[];
  browsing: Browsing;
  onBrowse: (browsing: Browsing) => void;
}

const ROLES = [
  ["policy", "Policy"],
  ["assumption", "Assumptions"],
] as const;

const groupsOf = (parameters: Parameter[]) => [...new Set(parameters.map(({ group }) => group))];

function GroupList({ form, parameters, browsing, onBrowse }: Props) {
  const edited = (["changes", "assumptions"] as const).flatMap((section) =>
    edits(form.draft, form.fields, section),
  );

  function mark(group: Group) {
    const faulty = form.faults.some(({ field }) => isIn(field?.parameter, group));
    const changes = edited.filter(({ field }) => isIn(field.parameter, group)).length;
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
          {groupsOf(parameters.filter((parameter) => parameter.role === role)).map((label) => {
            const group = { group: label, role };
            const active = !browsing.search.trim() && isIn(group, browsing.group);
            return (
              <NavLink
                key={label}
                component="button"
                type="button"
                label={label}
                px="xs"
                py={1}
                active={active}
                aria-current={active}
                rightSection={mark(group)}
                onClick={() => onBrowse({ group, search: "" })}
              />
            );
          })}
        </div>
      ))}
    </nav>
  );
}

export function ParameterSection(props: Props) {
  const { form, parameters, browsing, onBrowse } = props;
  const search = browsing.search.trim();
  const shown = parameters.filter(({ group, role, label, name, description }) =>
    search
      ? hasWords(`${group} ${label} ${name} ${description}`, search)
      : isIn({ group, role }, browsing.group),
  );
  return (
    <Section
      title="Parameters"
      description="A policy value changes the reform only. An assumption changes the baseline too."
    >
      <TextInput
        type="search"
        aria-label="Search the parameters"
        placeholder={`Search ${parameters.length} parameters`}
        value={browsing.search}
        onChange={(event) => onBrowse({ ...browsing, search: event.currentTarget.value })}
      />
      <div className={classes.browser}>
        <GroupList {...props} />
        <div className={classes.list}>
          {shown.length === 0 && <Text c="dimmed">No parameter matches “{search}”. Try fewer words.</Text>}
          {groupsOf(shown).map((group) => (
            <section key={group}>
              <Title order={3} pb={6}>
                {group}
              </Title>
              {shown
                .filter((parameter) => parameter.group === group)
                .map((parameter) => (
                  <ParameterRow key={parameter.name} form={form} parameter={parameter} />
                ))}
            </section>
          ))}
        </div>
      </div>
    </Section>
  );
}
