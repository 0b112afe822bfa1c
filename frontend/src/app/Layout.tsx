import { Anchor, Box, Container, Group } from "@mantine/core";
import { Link, Outlet } from "@tanstack/react-router";

import { AccountMenu } from "@/features/accounts/AccountMenu";

const WIDTH = 1360;

const PAGES = [
  ["/new", "New scenario"],
  ["/scenarios", "Scenarios"],
  ["/runs", "Runs"],
  ["/compare", "Compare"],
  ["/schedules", "Schedules"],
  ["/calculator", "Family calculator"],
  ["/baselines", "Baselines"],
] as const;

export function Layout() {
  return (
    <>
      <Box component="header" bg="white" style={{ borderBottom: "var(--rule)" }}>
        <Container size={WIDTH} px="lg">
          <Group component="nav" aria-label="Main" h={52} gap="lg">
            <Anchor component={Link} to="/" c="black" fw={650} underline="never">
              <Group component="span" gap="xs">
                <img src="/favicon.svg" alt="" width={24} height={24} />
                Lifecourse
              </Group>
            </Anchor>
            {PAGES.map(([to, label]) => (
              <Anchor key={to} component={Link} to={to} size="sm">
                {label}
              </Anchor>
            ))}
            <AccountMenu />
          </Group>
        </Container>
      </Box>
      <Container component="main" size={WIDTH} p="lg">
        <Outlet />
      </Container>
    </>
  );
}
