import { Button, Container, Divider, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useLayoutEffect } from "react";
import { Failure } from "@/ui/Failure";
import { journeyFailure, PROVIDER, rememberAddress } from "./journey";
import { PasswordSignIn } from "./PasswordSignIn";

/** Stands in for whatever page was asked for, so the address stays as it is. */
export function SignInScreen({ provider }: { provider: string | null }) {
  useLayoutEffect(() => {
    document.title = "Sign in · Lifecourse";
    return () => {
      document.title = "Lifecourse";
    };
  }, []);
  const failure = journeyFailure();
  return (
    <Container component="main" size={420} pt="14vh" pb="xl">
      <Paper p="xl">
        <Stack gap="md">
          <Group gap="xs" wrap="nowrap">
            <img src="/favicon.svg" alt="" width={28} height={28} />
            <Title>Sign in to Lifecourse</Title>
          </Group>
          {failure && <Failure title="Could not sign you in" error={failure} />}
          {provider && (
            <>
              <Button component="a" href={PROVIDER} onClick={rememberAddress}>
                Continue with {provider}
              </Button>
              <Divider label="or with a Lifecourse password" />
            </>
          )}
          <PasswordSignIn leads={!provider} />
        </Stack>
      </Paper>
      <Text c="dimmed" ta="center" mt="md">
        An admin can make you an account or reset your password.
      </Text>
    </Container>
  );
}
