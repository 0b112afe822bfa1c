import { useQuery } from "@tanstack/react-query";
import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { queryClient } from "@/api/cache";
import { whenSignedOut } from "@/api/client";
import type { Schemas } from "@/api/types";
import { signInQuery } from "./signIn";

const SignInScreen = lazy(async () => ({ default: (await import("./SignInScreen")).SignInScreen }));
const loadRenewal = async () => ({ default: (await import("./Renewal")).Renewal });
const Renewal = lazy(loadRenewal);

const held: (() => void)[] = [];

whenSignedOut(
  () =>
    new Promise((resume) => {
      held.push(resume);
      void queryClient.invalidateQueries(signInQuery);
    }),
);

/** Shows the app to whoever is signed in. If their sign-in ends, the app stays as it is behind a dialog. */
export function Gate({ children }: { children: ReactNode }) {
  const [admitted, setAdmitted] = useState<Schemas["Me"]>();
  const { data, dataUpdatedAt, isFetched } = useQuery({
    ...signInQuery,
    refetchInterval: ({ state }) => (admitted?.accounts ? (state.data?.me ? 60_000 : 3000) : false),
  });
  const me = data?.me;
  if (me && !admitted) setAdmitted(me);

  // By the time it is needed, an upgrade may have taken its script away.
  useEffect(() => {
    if (admitted?.accounts) loadRenewal().catch(() => {});
  }, [admitted]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: each answer frees what waits, even if it is the same.
  useEffect(() => {
    if (!me || !admitted) return;
    if (me.id !== admitted.id) return window.location.reload(); // Someone else signed in, in another tab.
    for (const resume of held.splice(0)) resume();
  }, [me, admitted, dataUpdatedAt]);

  if (!isFetched && !admitted) return null;
  if (data && !me && !admitted) {
    return (
      <Suspense>
        <SignInScreen provider={data.provider} />
      </Suspense>
    );
  }
  // If the server did not answer, each page says so in its own way.
  return (
    <>
      {children}
      {data && !me && admitted && (
        <Suspense>
          <Renewal provider={data.provider} me={admitted} />
        </Suspense>
      )}
    </>
  );
}
