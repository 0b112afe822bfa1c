import { Button, Menu } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { Schemas } from "@/api/types";
import { Failure } from "@/ui/Failure";
import { Dialog } from "./fields";
import { ROLES } from "./roles";
import { signOut } from "./signIn";

export function UserMenu({ me }: { me: Schemas["Me"] }) {
  const leaving = useMutation({ mutationFn: signOut });
  return (
    <>
      <Menu position="bottom-end" width={220} withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button
            variant="subtle"
            size="compact-sm"
            h={32}
            maw={200}
            flex="none"
            aria-label={`Account: ${me.name}`}
            rightSection={<span aria-hidden>▾</span>}
          >
            <span style={{ overflow: "hidden", textOverflow: "ellipsis", lineHeight: 1.5 }}>{me.name}</span>
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>{ROLES[me.role].label}</Menu.Label>
          <Menu.Item component={Link} to="/account">
            Account and tokens
          </Menu.Item>
          {me.role === "admin" && (
            <Menu.Item component={Link} to="/users">
              Users
            </Menu.Item>
          )}
          <Menu.Divider />
          <Menu.Item onClick={() => leaving.mutate()}>Sign out</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {leaving.error && (
        <Dialog title="You are still signed in" close={leaving.reset}>
          <Failure title="Could not sign you out" error={leaving.error} retry={() => leaving.mutate()} />
        </Dialog>
      )}
    </>
  );
}
