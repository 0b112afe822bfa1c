import { Button, Text, TextInput, Title } from "@mantine/core";
import { useState } from "react";
import { Section } from "@/ui/Section";
import { onShow } from "./browsing";
import { inputId, type Reveal } from "./faults";
import { fieldsOf } from "./fields";
import { type BrowserProps, GroupList } from "./GroupList";
import { ParameterRow } from "./ParameterRow";
import classes from "./Parameters.module.css";

/** A search's first letters match nearly everything, and drawing it all would hold up the typing. */
const FIRST_MATCHES = 12;

export function ParameterSection({ reveal, ...props }: BrowserProps & { reveal: Reveal }) {
  const { form, parameters, browsing, onBrowse } = props;
  const search = browsing.search.trim();
  const [unfolded, setUnfolded] = useState("");
  const matches = onShow(parameters, browsing);
  const shown = search === unfolded || !search ? matches : matches.slice(0, FIRST_MATCHES);
  const titles = shown.map(({ group, role }) => (role === "policy" ? group : `${group}: assumptions`));
  const focus = (at: number) => {
    const parameter = matches[at];
    if (parameter) reveal({ input: inputId.value(fieldsOf(parameter)[0]?.path ?? "") });
  };
  return (
    <Section
      title="Parameters"
      description={
        form.readOnly
          ? undefined
          : "Type a new value, or x2 to double the baseline's. Policy changes the reform only, and an assumption changes the baseline too."
      }
    >
      <TextInput
        id={inputId.search}
        type="search"
        autoComplete="off"
        aria-label="Search the parameters"
        placeholder={`Search ${parameters.length} parameters`}
        value={browsing.search}
        onChange={(event) => onBrowse({ ...browsing, search: event.currentTarget.value })}
        onKeyDown={(event) => event.key === "Enter" && !event.ctrlKey && !event.metaKey && focus(0)}
      />
      <div className={classes.browser}>
        <GroupList {...props} />
        <div className={classes.list}>
          {shown.length === 0 && <Text c="dimmed">No parameter matches “{search}”. Try fewer words.</Text>}
          {[...new Set(titles)].map((title) => (
            <section key={title}>
              <Title order={3} pb={6}>
                {title}
              </Title>
              {shown
                .filter((_, at) => titles[at] === title)
                .map((parameter) => (
                  <ParameterRow key={parameter.name} form={form} parameter={parameter} reveal={reveal} />
                ))}
            </section>
          ))}
          {shown.length < matches.length && (
            <Button
              variant="default"
              size="xs"
              onClick={() => {
                setUnfolded(search);
                focus(FIRST_MATCHES);
              }}
            >
              Show all {matches.length} matches
            </Button>
          )}
        </div>
      </div>
    </Section>
  );
}
