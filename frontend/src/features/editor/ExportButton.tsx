import { Alert, Button, Group, Modal, Stack, Tabs, Text, Textarea } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Scenario } from "@/api/types";
import { useMe } from "@/features/accounts/me";
import { writeClipboard } from "@/ui/copying/clipboard";
import { Loaded } from "@/ui/Loaded";
import { slug } from "@/ui/opened";
import { asCurl, asJson, asPython, asYaml } from "./calls";
import type { Form } from "./form";

const DOCUMENT = "The scenario document. Import it here, or give it to the command line, the API or Python.";
const FORMATS = {
  YAML: { write: asYaml, ending: "yaml", about: DOCUMENT },
  JSON: { write: asJson, ending: "json", about: DOCUMENT },
  curl: { write: asCurl, ending: "sh", about: "Starts a run on this server, from a shell such as bash." },
  Python: {
    write: asPython,
    ending: "py",
    about: "Starts a run on this server, waits for it and prints its headline table. It needs httpx.",
  },
};
type Format = keyof typeof FORMATS;

function download(text: string, name: string) {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function Written({ scenario, format }: { scenario: Scenario; format: Format }) {
  const hasAccounts = useMe().data?.accounts === true;
  const { write, ending, about } = FORMATS[format];
  const written = useQuery({
    queryKey: ["written", format, scenario, Object.keys(scenario.axes ?? {}), hasAccounts],
    queryFn: async () => write(scenario, window.location.origin, hasAccounts),
    gcTime: 0,
  });
  const copy = useMutation({ mutationFn: (text: string) => writeClipboard({ "text/plain": text }) });
  return (
    <Loaded query={written} what="the text">
      {(text) => (
        <Stack gap="xs" pt="sm">
          <Text c="dimmed">
            {about}
            {hasAccounts &&
              about !== DOCUMENT &&
              " First set LIFECOURSE_TOKEN to a token from your account's page."}
          </Text>
          <Textarea
            aria-label={`The scenario as ${format}`}
            readOnly
            rows={16}
            wrap="off"
            value={text}
            styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)", fontSize: "0.8125rem" } }}
          />
          <Group gap="xs">
            <Button onClick={() => copy.mutate(text)}>Copy</Button>
            <Button
              variant="default"
              onClick={() => download(text, `${slug(scenario.name) || "scenario"}.${ending}`)}
            >
              Download
            </Button>
            <Text role="status" c="dimmed">
              {copy.isSuccess && "Copied"}
              {copy.isError && "The browser refused to copy. Select the text and copy it by hand."}
            </Text>
          </Group>
        </Stack>
      )}
    </Loaded>
  );
}

/** It needs no server and no valid draft, so that work can always be taken away. */
export function ExportButton({ form }: { form: Form }) {
  const [isOpen, setOpen] = useState(false);
  const formats = Object.keys(FORMATS) as Format[];
  return (
    <>
      <Button variant="default" onClick={() => setOpen(true)}>
        Export or copy as code
      </Button>
      <Modal opened={isOpen} onClose={() => setOpen(false)} title="Export or copy as code" size="xl">
        {form.faults.length > 0 && (
          <Alert color="yellow" mb="xs" p="xs">
            The form has errors, so this will be refused until they are corrected.
          </Alert>
        )}
        <Tabs defaultValue="YAML" keepMounted={false}>
          <Tabs.List aria-label="Format">
            {formats.map((format) => (
              <Tabs.Tab key={format} value={format}>
                {format}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {formats.map((format) => (
            <Tabs.Panel key={format} value={format}>
              <Written scenario={form.scenario} format={format} />
            </Tabs.Panel>
          ))}
        </Tabs>
      </Modal>
    </>
  );
}
