import { useRouter } from "@tanstack/react-router";
import { useEffect, useRef } from "react";

/**
 * Does for a move between pages what a browser does for a new document: drops the last page's title, and starts
 * the keyboard at the content, which the returned ref names. A change of filter or tab is no such move.
 */
export function useArrival() {
  const router = useRouter();
  const main = useRef<HTMLDivElement>(null);
  useEffect(
    () =>
      router.subscribe("onBeforeNavigate", ({ fromLocation, pathChanged }) => {
        if (fromLocation && pathChanged) document.title = "Lifecourse";
      }),
    [router],
  );
  useEffect(
    () =>
      router.subscribe("onRendered", ({ fromLocation, pathChanged }) => {
        // A page may have put the cursor in one of its own fields.
        if (fromLocation && pathChanged && !main.current?.contains(document.activeElement)) {
          main.current?.focus({ preventScroll: true });
        }
      }),
    [router],
  );
  return main;
}
