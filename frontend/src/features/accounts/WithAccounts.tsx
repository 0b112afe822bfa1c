import { Code, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import type { Schemas } from "@/api/types";
import { Loaded } from "@/ui/Loaded";
import { useMe } from "./me";

/** A page that means something only where people sign in. */
export function WithAccounts(props: { title: string; children: (me: Schemas["Me"]) => ReactNode }) {
  useDocumentTitle(`${props.title} · Lifecourse`);
  return (
    <Stack gap="md" maw={1000}>
      <Title>{props.title}</Title>
      <Loaded query={useMe()} what="your account">
        {(me) =>
          me.accounts ? (
            props.children(me)
          ) : (
            <Text>
              This server answers only this machine, so nobody signs in and programs need no token. To share
              it with a department, start it with <Code>LIFECOURSE_ACCOUNTS=true</Code>.
            </Text>
          )
        }
      </Loaded>
    </Stack>
  );
}
