import { Anchor, Box, Container, Group } from "@mantine/core";
import { Link, Outlet } from "@tanstack/react-router";

const WIDTH = 1360;

export function Layout() {
  return (
    <>
      <Box component="header" bg="white" style={{ borderBottom: "var(--rule)" }}>
        <Container size={WIDTH} px="lg">
          <Group component="nav" aria-label="Main" h={52} gap="xl">
            <Anchor component={Link} to="/" c="black" fw={650} underline="never">
              <Group component="span" gap="xs">
                <img src="/favicon.svg" alt="" width={24} height={24} />
                Lifecourse
              </Group>
            </Anchor>
            <Anchor component={Link} to="/new" size="sm">
              New scenario
            </Anchor>
            <Anchor component={Link} to="/calculator" size="sm">
              Family calculator
            </Anchor>
          </Group>
        </Container>
      </Box>
      <Container component="main" size={WIDTH} p="lg">
        <Outlet />
      </Container>
    </>
  );
}
