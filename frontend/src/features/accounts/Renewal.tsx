import { Button, Modal, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { Schemas } from "@/api/types";
import { Failure } from "@/ui/Failure";
import { PROVIDER } from "./journey";
import { PasswordSignIn } from "./PasswordSignIn";
import { signOut } from "./signIn";

/** Covers the page wholly, as its user may have left the desk. */
export function Renewal({ provider, me }: { provider: string | null; me: Schemas["Me"] }) {
  const leaving = useMutation({ mutationFn: signOut });
  return (
    <Modal
      opened
      onClose={() => {}}
      withCloseButton={false}
      title="Sign in again"
      size={420}
      yOffset="14vh"
      zIndex={1000}
      overlayProps={{ color: "#f6f7f9", backgroundOpacity: 1 }}
      styles={{ title: { fontWeight: 600 } }}
    >
      <Stack gap="sm">
        <Text>Your sign-in has ended. Your work is as you left it, and carries on when you sign in.</Text>
        {provider && !me.has_password ? (
          <Button component="a" href={PROVIDER} target="_blank" rel="noopener" data-autofocus>
            Continue with {provider}, in a new tab
          </Button>
        ) : (
          <PasswordSignIn only={me.username} leads />
        )}
        {leaving.error && <Failure title="Could not sign you out" error={leaving.error} />}
        <Button variant="subtle" loading={leaving.isPending} onClick={() => leaving.mutate()}>
          Sign out and discard unsaved work
        </Button>
      </Stack>
    </Modal>
  );
}
