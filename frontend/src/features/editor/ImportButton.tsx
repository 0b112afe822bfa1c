import { Button, FileButton, List, Modal, Stack, Text } from "@mantine/core";
import { useRef } from "react";
import { useImport } from "./importing";

export function ImportButton() {
  const importing = useImport();
  const emptyInput = useRef<() => void>(null);
  const { data: faults = [], error, variables: file } = importing;
  return (
    <>
      <FileButton
        accept=".yaml,.yml,.json,.txt"
        resetRef={emptyInput}
        inputProps={{ "aria-label": "A scenario's file" }}
        // Emptied, so that the same file can be chosen again once it is corrected.
        onChange={(chosen) => chosen && importing.mutate(chosen, { onSettled: () => emptyInput.current?.() })}
      >
        {(props) => (
          <Button variant="default" loading={importing.isPending} {...props}>
            Import
          </Button>
        )}
      </FileButton>
      <Modal
        opened={error !== null || faults.length > 0}
        onClose={importing.reset}
        title="The file was not imported"
        size="lg"
      >
        <Stack gap="xs">
          <Text>{error ? error.message : `Correct ${file?.name}, and import it again.`}</Text>
          <List size="sm">
            {faults.map(({ field, detail }) => (
              <List.Item key={field + detail}>
                {field && <b>{field}: </b>}
                {detail}
              </List.Item>
            ))}
          </List>
        </Stack>
      </Modal>
    </>
  );
}
