import { Alert, Button, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { showTime } from "@/format/time";
import type { Work } from "./work";

export function Notice({
  color = "yellow",
  words,
  children,
}: {
  color?: string;
  words: ReactNode;
  children?: ReactNode;
}) {
  return (
    <Alert color={color} py={8} px="md" role="status">
      <Group gap="xs">
        <Text flex="1 1 16rem">{words}</Text>
        {children}
      </Group>
    </Alert>
  );
}

export function NoticeButton(props: { onClick: () => void; loading?: boolean; children: string }) {
  return <Button variant="default" size="xs" {...props} />;
}

interface Props {
  work: Work;
  restoredAt: string | undefined;
  dropped: string[];
  idle: string[];
  discard: () => void;
}

/** What the user must know of how the form came to hold what it does. */
export function Notices({ work, restoredAt, dropped, idle, discard }: Props) {
  return (
    <>
      {work.isChanged && work.isOvertaken && (
        <Notice words="This scenario was changed elsewhere after you began. Your changes are still here, unsaved.">
          <NoticeButton onClick={() => work.attempt("copy")}>Save mine as a copy</NoticeButton>
          <NoticeButton onClick={() => work.attempt("overwrite")}>Replace it with mine</NoticeButton>
          <NoticeButton onClick={discard}>Discard mine</NoticeButton>
        </Notice>
      )}
      {work.isChanged && !work.isOvertaken && restoredAt && (
        <Notice color="navy" words={`Your unsaved draft of ${showTime(restoredAt)} was restored.`}>
          <NoticeButton onClick={discard}>Discard the draft</NoticeButton>
        </Notice>
      )}
      {!work.isKept && (
        <Notice words="This browser will not keep your draft. Save or export it before you leave." />
      )}
      {dropped.length > 0 && (
        <Notice words={`The form has no place for ${dropped.join(", ")}, so it differs from the original.`} />
      )}
      {idle.length > 0 && (
        <Notice
          color="navy"
          words={`These are given with their baseline values, so they are left out: ${idle.join("; ")}.`}
        />
      )}
    </>
  );
}
