import {
  Button,
  Checkbox,
  Code,
  CopyButton,
  Group,
  NativeSelect,
  Stack,
  Text,
  TextInput,
} from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import { Dialog, DialogButtons, Form, faultAt } from "./fields";

const LIFETIMES = [
  { value: "1", label: "1 day" },
  { value: "7", label: "7 days" },
  { value: "30", label: "30 days" },
  { value: "90", label: "90 days" },
  { value: "365", label: "1 year" },
];

function Secret({ secret, close }: { secret: string; close: () => void }) {
  return (
    <Stack gap="sm">
      <Text>Copy it now, and keep it as you would a password. It is never shown again.</Text>
      <TextInput
        label="Your token"
        readOnly
        autoFocus
        value={secret}
        onFocus={(event) => event.currentTarget.select()}
        styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)", fontSize: "0.8125rem" } }}
      />
      <Text c="dimmed">
        A program sends it in the header <Code>Authorization: Bearer</Code>.
      </Text>
      <Group justify="flex-end" gap="xs">
        <CopyButton value={secret}>
          {({ copied, copy }) => (
            <Button variant="default" onClick={copy}>
              {copied ? "Copied" : "Copy"}
            </Button>
          )}
        </CopyButton>
        <Button onClick={close}>Done</Button>
      </Group>
    </Stack>
  );
}

export function NewToken({ mayWrite, close }: { mayWrite: boolean; close: () => void }) {
  const cache = useQueryClient();
  const [name, setName] = useInputState("");
  const [days, setDays] = useInputState("90");
  const [readOnly, setReadOnly] = useInputState(!mayWrite);
  const making = useMutation({
    mutationFn: () =>
      answer(api.POST("/api/v1/tokens", { body: { name, days: Number(days), read_only: readOnly } })),
    onSuccess: () => void cache.invalidateQueries({ queryKey: ["tokens"] }),
    gcTime: 0,
  });
  return (
    <Dialog title="New token" close={close}>
      {making.data ? (
        <Secret secret={making.data.secret} close={close} />
      ) : (
        <Form
          submit={making.mutate}
          fields={["name"]}
          failure="Could not make the token"
          error={making.error}
          buttons={<DialogButtons label="Make token" busy={making.isPending} close={close} />}
        >
          <TextInput
            label="Name"
            description="What it is for, such as a workbook or a script."
            required
            withAsterisk={false}
            maxLength={100}
            data-autofocus
            value={name}
            onChange={setName}
            error={faultAt(making.error, "name")}
          />
          <NativeSelect label="Expires after" data={LIFETIMES} value={days} onChange={setDays} />
          <Checkbox
            label="Read only"
            description="It can fetch results, but cannot start or change anything."
            disabled={!mayWrite}
            checked={readOnly}
            onChange={setReadOnly}
          />
        </Form>
      )}
    </Dialog>
  );
}
