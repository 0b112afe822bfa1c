import { Button, Group, NumberInput, Paper, Radio, Select, Stack, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { type FormEvent, useMemo, useState } from "react";
import { ApiError, answer, api } from "@/api/client";
import { Failure } from "@/ui/Failure";
import { pathOf, type Schedule, useDueTimes, useScheduleChange } from "./queries";
import { type Chosen, ScenarioPicker } from "./ScenarioPicker";
import { nameOf, showTimeIn, zoneWords } from "./words";

export interface FormProps {
  /** The one to edit. */
  schedule?: Schedule;
  scenario?: Chosen;
  onSaved: (saved: Schedule) => void;
  onClose: () => void;
}

const MOST_KEPT = 1000;

const faultsOf = (error: unknown) => (error instanceof ApiError ? error.faults : []);

function zoneOptions(own: string) {
  const names = new Set([own, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  return [...names].sort().map((value) => ({ value, label: zoneWords(value) }));
}

/** The rule stays as text throughout, so the browser's own zone never moves it. */
export function ScheduleForm({ schedule, scenario: given, onSaved, onClose }: FormProps) {
  const [scenario, setScenario] = useState(
    schedule?.scenario_id ? { id: schedule.scenario_id, name: nameOf(schedule) } : given,
  );
  const [isCron, setIsCron] = useState(Boolean(schedule?.cron));
  const [time, setTime] = useState(schedule?.nightly_at ?? "02:00");
  const [cron, setCron] = useState(schedule?.cron ?? "0 2 * * 1-5");
  const [zone, setZone] = useState(schedule?.time_zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone);
  const [keep, setKeep] = useState<number | string>(schedule?.keep_runs ?? 10);
  const [tried, setTried] = useState(false);
  const zones = useMemo(() => zoneOptions(zone), [zone]);
  const rule = useMemo(
    () => ({ ...(isCron ? { cron } : { nightly_at: time }), time_zone: zone }),
    [isCron, cron, time, zone],
  );
  const due = useDueTimes(useDebouncedValue(rule, 400)[0]);
  const save = useScheduleChange(() => {
    const body = { ...rule, scenario_id: scenario?.id ?? "", keep_runs: Number(keep) };
    return answer(
      schedule
        ? api.PUT("/api/v1/schedules/{schedule_id}", { params: pathOf(schedule.id), body })
        : api.POST("/api/v1/schedules", { body }),
    );
  });
  const fault = (name: string) =>
    [...faultsOf(due.error), ...faultsOf(save.error)].find(({ field }) => field === name)?.detail;
  const isKeepValid = Number(keep) >= 1 && Number(keep) <= MOST_KEPT;
  const hasFault = ["scenario_id", "nightly_at", "cron", "time_zone"].some(fault);

  /** An edit clears the last refusal, which was of other values. */
  function editing<T>(set: (value: T) => void) {
    return (value: T) => {
      if (save.isError) save.reset();
      set(value);
    };
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    event.stopPropagation(); // React would pass it on to a form around the dialog's button.
    setTried(true);
    if (scenario && isKeepValid && !save.isPending) save.mutate(undefined, { onSuccess: onSaved });
  }

  return (
    <Stack component="form" onSubmit={submit} gap="sm">
      <ScenarioPicker
        value={scenario}
        onChange={editing(setScenario)}
        error={tried && !scenario ? "Choose a scenario." : fault("scenario_id")}
      />
      <Radio.Group
        label="Repeat"
        value={isCron ? "cron" : "nightly"}
        onChange={editing((kind: string) => setIsCron(kind === "cron"))}
      >
        <Group mt={4}>
          <Radio value="nightly" label="Every night" />
          <Radio value="cron" label="On a cron rule" />
        </Group>
      </Radio.Group>
      <Group grow align="flex-start">
        <TextInput
          label={isCron ? "Cron rule" : "Time (24-hour clock)"}
          value={isCron ? cron : time}
          onChange={({ currentTarget }) => editing(isCron ? setCron : setTime)(currentTarget.value)}
          error={fault(isCron ? "cron" : "nightly_at")}
          maxLength={200}
          spellCheck={false}
        />
        <Select
          label="Time zone"
          searchable
          allowDeselect={false}
          data={zones}
          nothingFoundMessage="Type the nearest large city."
          value={zone}
          onChange={editing((name: string | null) => setZone(name ?? zone))}
          error={fault("time_zone")}
        />
      </Group>
      {isCron && (
        <Text size="xs" c="dimmed">
          Minute, hour, day of the month, month and day of the week, with * for any. <code>30 6 * * MON</code>{" "}
          is Mondays at 06:30, and <code>0 22 1 * *</code> is the first of each month at 22:00.
        </Text>
      )}
      <Paper p="sm" bg="gray.0" mih={150} role="status" aria-label="Next runs">
        {due.data ? (
          <>
            <Text fw={600}>{due.data.description}</Text>
            {due.data.due_at.map((moment) => (
              <Text key={moment}>{showTimeIn(moment, due.data.time_zone)}</Text>
            ))}
          </>
        ) : (
          <Text c="dimmed">
            {faultsOf(due.error).length
              ? "Correct the rule to see its next runs."
              : (due.error?.message ?? "Finding the next runs…")}
          </Text>
        )}
      </Paper>
      <NumberInput
        label="Runs to keep"
        description="Older runs are removed, except assured or approved runs and the last that finished in full."
        value={keep}
        onChange={setKeep}
        allowDecimal={false}
        allowNegative={false}
        hideControls
        error={!isKeepValid && `Give a number from 1 to ${MOST_KEPT.toLocaleString("en-GB")}.`}
        styles={{ wrapper: { width: "6rem" } }}
      />
      {save.isError && !hasFault && <Failure title="The schedule was not saved" error={save.error} />}
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button type="submit" loading={save.isPending}>
          Save schedule
        </Button>
      </Group>
    </Stack>
  );
}
