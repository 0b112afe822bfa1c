import { Checkbox, Radio, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "@/api/client";
import type { Schemas } from "@/api/types";
import { Dialog, DialogButtons, Form, faultAt, NewPassword } from "./fields";
import { ROLES, type Role } from "./roles";
import { signInQuery } from "./signIn";

interface Props {
  user: Schemas["User"];
  /** With what was done, if anything was. */
  close: (outcome?: string) => void;
}

function useChange(send: () => Promise<unknown>, done: () => void) {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: send,
    async onSuccess() {
      await cache.invalidateQueries(signInQuery); // Admins may change themselves.
      await cache.invalidateQueries({ queryKey: ["users"] });
      done();
    },
  });
}

function RoleChoice({ role, choose }: { role: Role; choose: (role: Role) => void }) {
  return (
    <Radio.Group label="Role" value={role} onChange={(value) => choose(value as Role)}>
      <Stack gap="xs" mt={4}>
        {Object.entries(ROLES).map(([value, { label, may }]) => (
          <Radio key={value} value={value} label={label} description={may} />
        ))}
      </Stack>
    </Radio.Group>
  );
}

const NAME = { label: "Name", required: true, withAsterisk: false, maxLength: 100, "data-autofocus": true };

export function AddUser({ close }: Pick<Props, "close">) {
  const [name, setName] = useInputState("");
  const [username, setUsername] = useInputState("");
  const [password, setPassword] = useInputState("");
  const [role, setRole] = useState<Role>("analyst");
  const adding = useChange(
    () => answer(api.POST("/api/v1/users", { body: { name, username, password, role } })),
    () => close(`Added ${name}.`),
  );
  return (
    <Dialog title="Add a user" close={() => close()}>
      <Form
        submit={adding.mutate}
        fields={["name", "username", "password"]}
        failure="Could not add the user"
        error={adding.error}
        buttons={<DialogButtons label="Add" busy={adding.isPending} close={() => close()} />}
      >
        <TextInput {...NAME} value={name} onChange={setName} error={faultAt(adding.error, "name")} />
        <TextInput
          label="Username"
          autoComplete="off"
          required
          withAsterisk={false}
          value={username}
          onChange={setUsername}
          error={faultAt(adding.error, "username")}
        />
        <NewPassword
          label="First password"
          value={password}
          onChange={setPassword}
          error={faultAt(adding.error, "password")}
        />
        <RoleChoice role={role} choose={setRole} />
      </Form>
    </Dialog>
  );
}

export function EditUser({ user, close }: Props) {
  const [name, setName] = useInputState(user.name);
  const [role, setRole] = useState<Role>(user.account?.role ?? "viewer");
  const [disabled, setDisabled] = useInputState(user.account?.disabled ?? false);
  const params = { path: { user_id: user.id } };
  const saving = useChange(
    () => answer(api.PATCH("/api/v1/users/{user_id}", { params, body: { name, role, disabled } })),
    () => close(`Saved ${name}.`),
  );
  return (
    <Dialog title={`Edit ${user.username}`} close={() => close()}>
      <Form
        submit={saving.mutate}
        fields={["name"]}
        failure="Could not save"
        error={saving.error}
        buttons={<DialogButtons label="Save" busy={saving.isPending} close={() => close()} />}
      >
        <TextInput {...NAME} value={name} onChange={setName} error={faultAt(saving.error, "name")} />
        <RoleChoice role={role} choose={setRole} />
        <Checkbox
          mt="xs"
          label="Disabled"
          description="They cannot sign in, their tokens are revoked, and their unfinished runs are cancelled. Their other work stays."
          checked={disabled}
          onChange={setDisabled}
        />
      </Form>
    </Dialog>
  );
}

export function ResetPassword({ user, close }: Props) {
  const [password, setPassword] = useInputState("");
  const params = { path: { user_id: user.id } };
  const resetting = useChange(
    () => answer(api.PUT("/api/v1/users/{user_id}/password", { params, body: { password } })),
    () => close(`Reset the password of ${user.name}.`),
  );
  return (
    <Dialog title={`Reset the password of ${user.username}`} close={() => close()}>
      <Form
        submit={resetting.mutate}
        fields={["password"]}
        failure="Could not reset the password"
        error={resetting.error}
        buttons={<DialogButtons label="Reset" busy={resetting.isPending} close={() => close()} />}
      >
        <Text>This signs them out and revokes their tokens. Ask them to change it once they are in.</Text>
        <NewPassword
          label="New password"
          data-autofocus
          value={password}
          onChange={setPassword}
          error={faultAt(resetting.error, "password")}
        />
      </Form>
    </Dialog>
  );
}
