import { CloseButton, Group, Input, Text } from "@mantine/core";
import type { Field } from "./fields";
import { ScalarInput } from "./ScalarInput";

interface Props {
  id: string;
  field: Field;
  /** What the value replaces. */
  note: string;
  text: string;
  error: string | undefined;
  onChange: (text: string) => void;
  onRemove?: () => void;
}

/** One value of a timed change or a case. */
export function ValueRow({ id, field, note, text, error, onChange, onRemove }: Props) {
  return (
    <div>
      <Group gap="xs" wrap="nowrap">
        <div style={{ flex: 1 }}>
          <Text>{field.label}</Text>
          <Text size="xs" c="dimmed">
            {note}
          </Text>
        </div>
        <div style={{ width: "11rem" }}>
          <ScalarInput id={id} field={field} text={text} onChange={onChange} invalid={error !== undefined} />
        </div>
        {onRemove && <CloseButton aria-label={`Remove ${field.label}`} onClick={onRemove} />}
      </Group>
      {error && <Input.Error id={`${id}-error`}>{error}</Input.Error>}
    </div>
  );
}
