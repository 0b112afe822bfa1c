import { Button, Group, Modal, Stack, Text, Textarea } from "@mantine/core";
import { useState } from "react";
import type { Run } from "@/api/types";
import { useMe } from "@/features/accounts/me";
import { showTime } from "@/format/time";
import { Failure } from "@/ui/Failure";
import { Section } from "@/ui/Section";
import { type Step, useReview } from "./queries";
import { StateBadge } from "./StateBadge";
import { describeState, openSteps } from "./steps";

const LONGEST_NOTE = 2000;

const DONE = { assured: "Assured", withdrawn: "Assurance withdrawn", approved: "Approved" };

const STEPS: Record<Step, { button: string; title: string; meaning: string; failure: string }> = {
  assure: {
    button: "Assure",
    title: "Assure this run?",
    meaning: "You confirm that you have checked its inputs and its results. Its exports will name you.",
    failure: "The run was not assured",
  },
  approve: {
    button: "Approve",
    title: "Approve this run?",
    meaning: "Approval cannot be undone, and the run can then never be deleted. Its exports will name you.",
    failure: "The run was not approved",
  },
  withdraw: {
    button: "Withdraw assurance",
    title: "Withdraw this run's assurance?",
    meaning: "It becomes a draft again. Files that were downloaded before still say that it was assured.",
    failure: "The assurance was not withdrawn",
  },
};

export function Assurance({ run }: { run: Run }) {
  const [me, review] = [useMe().data, useReview(run)];
  const [asked, setAsked] = useState<{ step: Step; isOpen: boolean }>({ step: "assure", isOpen: false });
  const [note, setNote] = useState("");
  const { step, isOpen } = asked;
  const close = () => setAsked({ step, isOpen: false });
  const offered = me ? openSteps(run, me) : [];
  function ask(wanted: Step) {
    review.reset();
    if (wanted !== step || review.isSuccess) setNote("");
    setAsked({ step: wanted, isOpen: true });
  }
  return (
    <Section title="Assurance" action={<StateBadge state={run.state} />}>
      {run.reviews.map((each) => (
        <div key={`${each.at} ${each.step}`}>
          <Text>
            <b>{DONE[each.step]}</b> by {each.by.name}, {showTime(each.at)}
          </Text>
          {each.note && (
            <Text
              pl="sm"
              style={{ borderLeft: "var(--rule)", whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}
            >
              {each.note}
            </Text>
          )}
        </div>
      ))}
      <Text c="dimmed" aria-live="polite">
        {me && describeState(run, me)}
      </Text>
      {offered.length > 0 && (
        <Group gap="xs">
          {offered.map((each, at) => (
            // By place, so that focus can return here once the step has given way to the next.
            // biome-ignore lint/suspicious/noArrayIndexKey: see above
            <Button key={at} variant={each === "withdraw" ? "default" : "filled"} onClick={() => ask(each)}>
              {STEPS[each].button}
            </Button>
          ))}
        </Group>
      )}
      <Modal opened={isOpen} onClose={close} title={STEPS[step].title} withCloseButton={false}>
        <Stack>
          <Text>{STEPS[step].meaning}</Text>
          {step !== "withdraw" && run.warnings.some(({ code }) => code === "draft") && (
            <Text fw={600}>This run is at draft accuracy, whose figures should not be quoted.</Text>
          )}
          <Textarea
            label="Note (optional)"
            description="Everyone who can see the run can read it. It cannot be edited."
            rows={4}
            maxLength={LONGEST_NOTE}
            value={note}
            onChange={(event) => setNote(event.currentTarget.value)}
            data-autofocus
          />
          {review.isError && <Failure title={STEPS[step].failure} error={review.error} />}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={close}>
              Cancel
            </Button>
            <Button
              loading={review.isPending}
              onClick={() => review.mutate({ step, note }, { onSuccess: close })}
            >
              {STEPS[step].button}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </Section>
  );
}
