import { Button, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { api } from "@/api/client";
import { Failure } from "@/ui/Failure";

const NOT_FETCHED =
  "Part of Lifecourse could not be fetched. The server may be down, or upgraded: reload the page once it answers.";

const ASK_AGAIN_MS = 3000;

/**
 * The router reloads the document on seeing the browser's own words for a missing script. With the server down,
 * that would put the browser's error page in the app's place.
 */
export function explainMissingScripts() {
  window.addEventListener("vite:preloadError", ({ payload }) => {
    payload.message = NOT_FETCHED;
  });
}

const reload = () => window.location.reload();

function NotFetched() {
  useDocumentTitle("This page could not be fetched · Lifecourse");
  const { data: answers } = useQuery({
    queryKey: ["server answers"],
    // A gateway answers with 502 and above for a server that is down behind it.
    queryFn: () =>
      api.GET("/api/v1/me").then(
        ({ response }) => response.status < 502,
        () => false,
      ),
    refetchInterval: ASK_AGAIN_MS,
    gcTime: 0,
  });
  return (
    <Stack gap="xs" align="flex-start" maw={640}>
      <Title>This page could not be fetched</Title>
      <Text role="status">
        {answers === undefined && "Asking the server why…"}
        {answers === false &&
          "The server does not answer. Check your connection, and that Lifecourse is still running. This page keeps trying."}
        {answers &&
          "The server is answering. Lifecourse has been upgraded or restarted since you opened this tab, so reload to go on."}
      </Text>
      {answers && <Button onClick={reload}>Reload</Button>}
    </Stack>
  );
}

/** Stands in for a page that threw an error, or whose script did not come. */
export function PageFailure({ error }: { error: unknown }) {
  if (error instanceof Error && error.message === NOT_FETCHED) return <NotFetched />;
  return <Failure title="This page could not be shown" error={error} retry={reload} />;
}
