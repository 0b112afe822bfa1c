import { Anchor, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { Link, useRouter } from "@tanstack/react-router";
import { useLayoutEffect } from "react";
import { Loaded } from "@/ui/Loaded";
import { takeAddress } from "./journey";
import { useMe } from "./me";

/** Where the provider's journey ends. It stays on show only if the journey began in another tab. */
export function SignedInPage() {
  useDocumentTitle("Sign-in · Lifecourse");
  const router = useRouter();
  useLayoutEffect(() => {
    const address = takeAddress();
    if (address) router.history.replace(address);
  }, [router]);
  return (
    <Loaded query={useMe()} what="your account">
      {() => (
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
      )}
    </Loaded>
  );
}
