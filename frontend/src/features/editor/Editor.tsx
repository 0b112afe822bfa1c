import { Alert } from "@mantine/core";
import { useCallback, useEffect, useMemo, useState } from "react";
import type { About, Parameter, Scenario } from "@/api/types";
import { Columns } from "@/ui/Columns";
import { AxesSection } from "./AxesSection";
import { BalanceSection } from "./BalanceSection";
import { CasesSection } from "./CasesSection";
import { fromScenario } from "./documents";
import type { PlacedFault } from "./faults";
import { indexFields } from "./fields";
import { useForm } from "./form";
import { NameSection } from "./NameSection";
import { type Browsing, ParameterSection } from "./ParameterSection";
import { SettingsSection } from "./SettingsSection";
import { Summary } from "./Summary";
import { TimedSection } from "./TimedSection";

interface Props {
  baselines: About[];
  parameters: Parameter[];
  scenario: Scenario;
}

export function Editor({ baselines, parameters, scenario }: Props) {
  const fields = useMemo(() => indexFields(parameters), [parameters]);
  const [opened] = useState(() => fromScenario(scenario, fields));
  const form = useForm(opened.draft, fields);
  const [browsing, setBrowsing] = useState<Browsing>(() => {
    const changed = fields.get(Object.keys(opened.draft.changes)[0] ?? "");
    return { group: changed?.parameter ?? parameters[0], search: "" };
  });

  // An object, so that asking for the same input twice moves the focus twice.
  const [focus, setFocus] = useState<{ input?: string }>({});
  useEffect(() => {
    const element = focus.input ? document.getElementById(focus.input) : null;
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: "center" });
  }, [focus]);

  const reveal = useCallback(({ input, field }: Pick<PlacedFault, "input" | "field">) => {
    if (field) setBrowsing({ group: field.parameter, search: "" });
    setFocus({ input });
  }, []);

  useEffect(() => {
    if (form.refused[0]) reveal(form.refused[0]);
  }, [form.refused, reveal]);

  return (
    <Columns sticky aside={<Summary form={form} reveal={reveal} />}>
      {opened.dropped.length > 0 && (
        <Alert color="yellow">
          This baseline no longer has {opened.dropped.join(", ")}, so the copy differs from the original.
        </Alert>
      )}
      <NameSection form={form} baselines={baselines} />
      <AxesSection form={form} reveal={reveal} />
      <TimedSection form={form} reveal={reveal} />
      <ParameterSection form={form} parameters={parameters} browsing={browsing} onBrowse={setBrowsing} />
      <BalanceSection form={form} reveal={reveal} />
      <CasesSection form={form} reveal={reveal} />
      <SettingsSection form={form} />
    </Columns>
  );
}
