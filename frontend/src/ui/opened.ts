import { createContext, use, useState } from "react";

/** Lets a page keep in its address which of its folded parts are open. */
export const Opened = createContext<{ names: string[]; change: (names: string[]) => void } | null>(null);

export function slug(words: string): string {
  return (words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-").slice(0, 80);
}

export function useOpened(words: string): [boolean, (open: boolean) => void] {
  const [page, own, name] = [use(Opened), useState(false), slug(words)];
  if (!page) return own;
  const others = page.names.filter((each) => each !== name);
  return [others.length < page.names.length, (open) => page.change(open ? [...others, name] : others)];
}
