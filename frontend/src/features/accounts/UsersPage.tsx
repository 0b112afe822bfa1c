import { Button, Group, Paper, Stack, Table, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { type ReactNode, useState } from "react";
import { Loaded } from "@/ui/Loaded";
import { Listing, pageWindow, RowButton } from "./Listing";
import { ROLES } from "./roles";
import { AddUser, EditUser, ResetPassword } from "./UserDialogs";
import { useUsers } from "./users";
import { WithAccounts } from "./WithAccounts";

function Users({ myId }: { myId: string }) {
  const { q, page } = useSearch({ from: "/users" });
  const navigate = useNavigate();
  const [words] = useDebouncedValue(q, 200);
  const users = useUsers({ q: words, ...pageWindow(page) });
  const [dialog, setDialog] = useState<ReactNode>();
  const [outcome, setOutcome] = useState<string>();
  function close(done?: string) {
    setDialog(undefined);
    setOutcome(done);
  }
  return (
    <Paper p="md">
      <Stack gap="xs">
        <Group align="flex-end" wrap="nowrap">
          <TextInput
            type="search"
            label="Find a user"
            w={280}
            maxLength={200}
            defaultValue={q}
            onChange={({ target }) =>
              navigate({ to: "/users", search: { q: target.value || undefined }, replace: true })
            }
          />
          <Text role="status" flex={1} ta="right" pb={8}>
            {outcome}
          </Text>
          <Button onClick={() => setDialog(<AddUser close={close} />)}>Add a user</Button>
        </Group>
        <Loaded query={users} what="the users">
          {({ items, total }) =>
            total ? (
              <Listing
                title="Users"
                headings={["Name", "Username", "Role", "Account"]}
                total={total}
                page={page}
                turn={(page) => navigate({ to: "/users", search: { q, page } })}
              >
                {items.map(({ account, ...user }) => {
                  const props = { user: { ...user, account }, close };
                  const way = account?.through_provider ? "From the provider" : "Local";
                  return (
                    <Table.Tr key={user.id} c={account?.disabled ? "dimmed" : undefined}>
                      <Table.Td>{user.name}</Table.Td>
                      <Table.Td>{user.username}</Table.Td>
                      <Table.Td>{account && ROLES[account.role].label}</Table.Td>
                      <Table.Td>{account?.disabled ? "Disabled" : way}</Table.Td>
                      <Table.Td ta="right" style={{ whiteSpace: "nowrap" }}>
                        {!account?.through_provider && user.id !== myId && (
                          <RowButton
                            label="Reset password"
                            of={user.username}
                            onClick={() => setDialog(<ResetPassword {...props} />)}
                          />
                        )}
                        <RowButton
                          label="Edit"
                          of={user.username}
                          onClick={() => setDialog(<EditUser {...props} />)}
                        />
                      </Table.Td>
                    </Table.Tr>
                  );
                })}
              </Listing>
            ) : (
              <Text py="sm">No name or username has these words.</Text>
            )
          }
        </Loaded>
      </Stack>
      {dialog}
    </Paper>
  );
}

export function UsersPage() {
  return (
    <WithAccounts title="Users">
      {(me) =>
        me.role === "admin" ? <Users myId={me.id} /> : <Text>Only an admin can look after users.</Text>
      }
    </WithAccounts>
  );
}
