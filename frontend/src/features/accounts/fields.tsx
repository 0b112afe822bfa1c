import { Button, Group, Modal, PasswordInput, type PasswordInputProps, Stack } from "@mantine/core";
import { type FormEvent, type ReactNode, useEffect, useState } from "react";
import { ApiError } from "@/api/client";
import { Failure } from "@/ui/Failure";

/** What the server said of one field. */
export const faultAt = (error: Error | null, field: string) =>
  error instanceof ApiError ? error.faults.find((fault) => fault.field === field)?.detail : undefined;

interface FormProps {
  submit: () => void;
  /** The fields that show their own faults. Any other cause is shown under `failure`. */
  fields?: string[];
  failure: string;
  error: Error | null;
  buttons: ReactNode;
  children: ReactNode;
}

export function Form({ submit, fields = [], failure, error, buttons, children }: FormProps) {
  function send(event: FormEvent) {
    event.preventDefault();
    event.stopPropagation(); // React would pass it from a dialog to any form around the button that opened it.
    submit();
  }
  return (
    <form onSubmit={send}>
      <Stack gap="sm">
        {children}
        {error && !fields.some((field) => faultAt(error, field)) && <Failure title={failure} error={error} />}
        {buttons}
      </Stack>
    </form>
  );
}

export function Password(props: PasswordInputProps) {
  return (
    <PasswordInput
      required
      withAsterisk={false}
      maxLength={200}
      visibilityToggleButtonProps={{ "aria-label": "Show what is typed" }}
      {...props}
    />
  );
}

export function NewPassword(props: PasswordInputProps) {
  const hint = "At least 12 characters. A few unrelated words are best.";
  return <Password autoComplete="new-password" description={hint} {...props} />;
}

export function Dialog(props: { title: string; close: () => void; children: ReactNode }) {
  // Mantine gives the focus back when a dialog closes, but not when it is taken away.
  const [opener] = useState(document.activeElement);
  useEffect(() => () => (opener as HTMLElement | null)?.focus(), [opener]);
  return (
    <Modal opened onClose={props.close} title={props.title} closeOnClickOutside={false}>
      {props.children}
    </Modal>
  );
}

export function DialogButtons(props: { label: string; busy: boolean; close: () => void }) {
  return (
    <Group justify="flex-end" gap="xs" mt="xs">
      <Button variant="default" onClick={props.close}>
        Cancel
      </Button>
      <Button type="submit" loading={props.busy}>
        {props.label}
      </Button>
    </Group>
  );
}
