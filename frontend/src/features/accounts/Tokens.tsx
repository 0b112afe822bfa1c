import { Button, Table, Text } from "@mantine/core";
import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { useState } from "react";
import { answer, api } from "@/api/client";
import type { Schemas } from "@/api/types";
import { showTime } from "@/format/time";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { Dialog, DialogButtons, Form } from "./fields";
import { Listing, pageWindow, RowButton } from "./Listing";
import { NewToken } from "./NewToken";

type Token = Schemas["Token"];

function Revoking({ token, close }: { token: Token; close: () => void }) {
  const cache = useQueryClient();
  const revoking = useMutation({
    mutationFn: () =>
      answer(api.DELETE("/api/v1/tokens/{token_id}", { params: { path: { token_id: token.id } } })),
    onSuccess: () => cache.invalidateQueries({ queryKey: ["tokens"] }).then(close),
  });
  return (
    <Dialog title={`Revoke “${token.name}”?`} close={close}>
      <Form
        submit={revoking.mutate}
        failure="Could not revoke the token"
        error={revoking.error}
        buttons={<DialogButtons label="Revoke" busy={revoking.isPending} close={close} />}
      >
        <Text>It stops working at once and for good, as do any tokens that were made with it.</Text>
      </Form>
    </Dialog>
  );
}

function TokenRow({ token, revoke }: { token: Token; revoke: () => void }) {
  const ended = token.revoked_at ? "Revoked" : Date.parse(token.expires_at) <= Date.now() && "Expired";
  return (
    <Table.Tr c={ended ? "dimmed" : undefined}>
      <Table.Td>{token.name}</Table.Td>
      <Table.Td>{token.read_only ? "Read only" : "As you"}</Table.Td>
      <Table.Td>{showTime(token.created_at)}</Table.Td>
      <Table.Td>{token.last_used_at ? showTime(token.last_used_at) : "Never"}</Table.Td>
      <Table.Td>{ended || showTime(token.expires_at)}</Table.Td>
      <Table.Td ta="right">
        {!ended && <RowButton label="Revoke" of={token.name} onClick={revoke} />}
      </Table.Td>
    </Table.Tr>
  );
}

export function Tokens({ mayWrite }: { mayWrite: boolean }) {
  const { page } = useSearch({ from: "/account" });
  const navigate = useNavigate();
  const [isAdding, setAdding] = useState(false);
  const [doomed, setDoomed] = useState<Token>();
  const tokens = useQuery({
    queryKey: ["tokens", page],
    queryFn: () => answer(api.GET("/api/v1/tokens", { params: { query: pageWindow(page) } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Section
      title="API tokens"
      description="A token lets a script or a workbook act as you."
      action={<Button onClick={() => setAdding(true)}>New token</Button>}
    >
      <Loaded query={tokens} what="your tokens">
        {({ items, total }) =>
          total ? (
            <Listing
              title="API tokens"
              headings={["Name", "Access", "Made", "Last used", "Expires"]}
              total={total}
              page={page}
              turn={(page) => navigate({ to: "/account", search: { page } })}
            >
              {items.map((token) => (
                <TokenRow key={token.id} token={token} revoke={() => setDoomed(token)} />
              ))}
            </Listing>
          ) : (
            <Text>You have no tokens.</Text>
          )
        }
      </Loaded>
      {isAdding && <NewToken mayWrite={mayWrite} close={() => setAdding(false)} />}
      {doomed && <Revoking token={doomed} close={() => setDoomed(undefined)} />}
    </Section>
  );
}
