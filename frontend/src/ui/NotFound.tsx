import { Anchor, Stack, Text, Title } from "@mantine/core";
import { Link } from "@tanstack/react-router";

export function NotFound({ what }: { what: string }) {
  return (
    <Stack gap="xs">
      <Title>There is no such {what}</Title>
      <Text>
        {what !== "page" && "It may have been deleted, or its owner may not have shared it with you. "}
        Check the address, or go to the{" "}
        <Anchor component={Link} to="/" inherit underline="always">
          home page
        </Anchor>
        .
      </Text>
    </Stack>
  );
}
