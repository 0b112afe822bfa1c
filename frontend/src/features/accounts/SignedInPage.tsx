import { Anchor, Stack, Text, Title } from "@mantine/core";
import { Link, useRouter } from "@tanstack/react-router";
import { useLayoutEffect } from "react";
import { takeAddress } from "./journey";

/** Where the provider's journey ends. It stays on show only if the journey began in another tab. */
export function SignedInPage() {
  const router = useRouter();
  useLayoutEffect(() => {
    const address = takeAddress();
    if (address) router.history.replace(address);
  }, [router]);
  return (
    <Stack gap="xs">
      <Title>You are signed in</Title>
      <Text>
        Close this tab if your work is in another, or go to the{" "}
        <Anchor component={Link} to="/" inherit underline="always">
          home page
        </Anchor>
        .
      </Text>
    </Stack>
  );
}
