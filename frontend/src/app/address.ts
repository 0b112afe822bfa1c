import { useNavigate, useSearch } from "@tanstack/react-router";
import { word } from "./search";

/** Changes part of the address in place: no step in the history, and no jump to the top. */
export function useShow<View>() {
  const navigate = useNavigate();
  return (part: Partial<View>) =>
    navigate({ to: ".", search: (before) => ({ ...before, ...part }), replace: true, resetScroll: false });
}

/** The value for `Opened`, kept under `open` in the address. */
export function useOpenedParts() {
  const open = useSearch({ strict: false, select: (search) => word((search as { open?: unknown }).open) });
  const show = useShow<{ open: string }>();
  return {
    names: open?.split(" ") ?? [],
    change: (names: string[]) => show({ open: names.join(" ") || undefined }),
  };
}
