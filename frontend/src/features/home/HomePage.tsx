import { SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useBaselines } from "@/features/baselines/queries";
import { RecentRuns } from "@/features/runlist/RecentRuns";
import { Loaded } from "@/ui/Loaded";
import { BaselineExamples } from "./BaselineExamples";

export function HomePage() {
  useDocumentTitle("Lifecourse");
  const baselines = useBaselines();
  return (
    <Stack gap="lg">
      <Stack gap={6} maw={760} mt="xs">
        <Title>Cost a tax, benefit or pension reform</Title>
        <Text size="md" c="dimmed">
          Lifecourse simulates how households work, save and retire over their whole lives, with and without
          your reform, and shows what the difference does to the budget.
        </Text>
      </Stack>
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: "start" }}>
        <Stack>
          <Loaded query={baselines} what="the baselines">
            {(all) => all.map((about) => <BaselineExamples key={about.id} about={about} />)}
          </Loaded>
        </Stack>
        <RecentRuns />
      </SimpleGrid>
    </Stack>
  );
}
