import { Button, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Form, Password } from "./fields";
import { signIn } from "./signIn";

interface Props {
  /** Given, nobody else may sign in. */
  only?: string;
  /** Whether it is the first way in that is offered. */
  leads: boolean;
}

export function PasswordSignIn({ only, leads }: Props) {
  const [username, setUsername] = useInputState(only ?? "");
  const [password, setPassword] = useInputState("");
  const attempt = useMutation({ mutationFn: signIn, gcTime: 0 });
  return (
    <Form
      submit={() => attempt.mutate({ username, password })}
      failure="Could not sign you in"
      error={attempt.error}
      buttons={
        <Button type="submit" mt="xs" variant={leads ? "filled" : "default"} loading={attempt.isPending}>
          Sign in
        </Button>
      }
    >
      <TextInput
        label="Username"
        name="username"
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
        required
        withAsterisk={false}
        maxLength={200}
        readOnly={only !== undefined}
        autoFocus={leads && only === undefined}
        value={username}
        onChange={setUsername}
      />
      <Password
        label="Password"
        name="password"
        autoComplete="current-password"
        data-autofocus
        data-mantine-stop-propagation // Or Escape would close a dialog that waits underneath.
        value={password}
        onChange={setPassword}
      />
    </Form>
  );
}
