import { Box, Button, Group, Text } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { answer, api } from "@/api/client";
import { Section } from "@/ui/Section";
import { Form, faultAt, NewPassword, Password } from "./fields";
import { ROLES } from "./roles";
import { Tokens } from "./Tokens";
import { WithAccounts } from "./WithAccounts";

function PasswordChange({ username }: { username: string }) {
  const [current, setCurrent] = useInputState("");
  const [password, setPassword] = useInputState("");
  const change = useMutation({
    mutationFn: () =>
      answer(api.PUT("/api/v1/me/password", { body: { current_password: current, password } })),
    onSuccess() {
      setCurrent("");
      setPassword("");
    },
  });
  return (
    <Section title="Password" description="Changing it signs you out everywhere else. Your tokens stay.">
      <Box maw={420}>
        <Form
          submit={change.mutate}
          fields={["current_password", "password"]}
          failure="Could not change your password"
          error={change.error}
          buttons={
            <Group gap="sm">
              <Button type="submit" variant="default" loading={change.isPending}>
                Change password
              </Button>
              <Text role="status">{change.isSuccess && "Your password is changed."}</Text>
            </Group>
          }
        >
          {/* A password manager needs to know whose password it is. */}
          <input hidden readOnly autoComplete="username" value={username} />
          <Password
            label="Current password"
            autoComplete="current-password"
            value={current}
            onChange={setCurrent}
            error={faultAt(change.error, "current_password")}
          />
          <NewPassword
            label="New password"
            value={password}
            onChange={setPassword}
            error={faultAt(change.error, "password")}
          />
        </Form>
      </Box>
    </Section>
  );
}

export function AccountPage() {
  return (
    <WithAccounts title="Your account">
      {(me) => (
        <>
          <Text>
            You are signed in as <b>{me.username}</b>, with the role of {ROLES[me.role].label.toLowerCase()}.
          </Text>
          <Tokens mayWrite={me.may_write} />
          {me.has_password && <PasswordChange username={me.username} />}
        </>
      )}
    </WithAccounts>
  );
}
