import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./Columns.module.css";

interface Props {
  aside: ReactNode;
  /** Keeps the side column in view while the page scrolls. */
  sticky?: boolean;
  children: ReactNode;
}

/** A page's main column, with a narrow one beside it. */
export function Columns({ aside, sticky = false, children }: Props) {
  return (
    <div className={classes.columns}>
      <Stack>{children}</Stack>
      <Stack className={sticky ? classes.sticky : undefined}>{aside}</Stack>
    </div>
  );
}
