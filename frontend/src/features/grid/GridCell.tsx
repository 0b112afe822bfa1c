import { memo } from "react";
import type { Status } from "@/api/types";
import { Change } from "@/features/results/Change";
import type { Estimate } from "@/features/results/estimates";
import { type Scale, showLevel } from "@/format/amounts";
import classes from "./Grid.module.css";

interface Props {
  cell: number;
  status: Status;
  /** The figure, or the word for why there is none. */
  content: Estimate | string;
  scale: Scale;
  colour: string | undefined;
  withError: boolean;
  isChosen: boolean;
  isTabStop: boolean;
}

/** Memoised, so that a finished cell or a key press does not render a thousand others. */
export const GridCell = memo(
  ({ cell, status, content, scale, colour, withError, isChosen, isTabStop }: Props) => {
    const isMissing = typeof content === "string";
    const change = isMissing ? content : <Change estimate={content} scale={scale} withError={withError} />;
    return (
      <td data-missing={isMissing ? status : undefined} style={{ background: colour }}>
        <button type="button" value={cell} aria-pressed={isChosen} tabIndex={isTabStop ? 0 : -1}>
          {!isMissing && content.isParameter ? (
            <>
              {showLevel(content.reform, scale)}{" "}
              <span className={classes.beneath} data-copy-column="Change">
                {change}
              </span>
            </>
          ) : (
            change
          )}
        </button>
      </td>
    );
  },
);
