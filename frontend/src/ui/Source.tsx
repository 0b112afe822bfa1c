import { createContext, type ReactNode, use, useMemo } from "react";

const Lines = createContext<string[]>([]);

/** Says where the figures inside are from. Copied tables and saved charts carry it, after any outer one's lines. */
export function Source({ lines, children }: { lines: (string | false | undefined)[]; children: ReactNode }) {
  const content = JSON.stringify([...use(Lines), ...lines.filter(Boolean)]);
  const value = useMemo((): string[] => JSON.parse(content), [content]);
  return <Lines value={value}>{children}</Lines>;
}

export function useSource(own?: string): string[] {
  return [...use(Lines), ...(own ? [own] : [])];
}
