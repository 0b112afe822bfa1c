import type { ReactNode } from "react";

interface Props {
  title: string;
  units?: string;
  /** Where the figures are from, such as a run's id. Inside a run's page it is known already. */
  source?: string;
  /** Holds one HTML table. */
  children: ReactNode;
}

// PLACEHOLDER
export function Copyable({ children }: Props) {
  return <div>{children}</div>;
}
