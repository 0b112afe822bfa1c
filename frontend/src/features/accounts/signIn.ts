import { queryOptions } from "@tanstack/react-query";
import { queryClient } from "@/api/cache";
import { answer, api } from "@/api/client";
import type { Schemas } from "@/api/types";

const STORED = "lifecourse.";
const otherTabs = new BroadcastChannel("lifecourse.signed-out");

function noted(state: Schemas["SignIn"]) {
  if (state.me?.accounts) queryClient.setQueryData(["me"], state.me);
  return state;
}

export const signInQuery = queryOptions({
  queryKey: ["sign-in"],
  queryFn: async () => noted(await answer(api.GET("/api/v1/sign-in"))),
  retry: false,
});

export async function signIn(body: { username: string; password: string }) {
  const state = await answer(api.POST("/api/v1/sign-in", { body }));
  await queryClient.cancelQueries(signInQuery); // An answer that is on its way is from before.
  queryClient.setQueryData(signInQuery.queryKey, noted(state));
}

function forgetStored() {
  for (const name of ["localStorage", "sessionStorage"] as const) {
    try {
      for (const key of Object.keys(window[name])) if (key.startsWith(STORED)) window[name].removeItem(key);
    } catch {
      // A browser that refuses storage holds nothing.
    }
  }
}

/** Reforms are secret, so nothing of them stays in the browser. */
function leave() {
  queryClient.clear();
  forgetStored();
  window.addEventListener("pagehide", forgetStored); // A page may save its draft as it closes.
  window.location.replace("/");
}

otherTabs.addEventListener("message", leave);

export async function signOut() {
  await answer(api.DELETE("/api/v1/sign-in"));
  otherTabs.postMessage(null);
  leave();
}
