import { Text } from "@mantine/core";
import { POINTS, type Scale, showChange, showError, showLevel } from "@/format/amounts";
import classes from "@/ui/Table.module.css";
import { type Estimate, isNoise } from "./estimates";

const NOISE = "Smaller than its noise: under two standard errors, so it may be no change at all.";

interface Props {
  estimate: Estimate | undefined;
  scale: Scale;
  /** Off for a figure that has no direction, such as the share who gain. */
  signed?: boolean;
  /** Names points beside the number, in a column that also holds per cent. */
  namePoints?: boolean;
  withError?: boolean;
}

/** Every change on the page is shown by this, so that none within its noise goes unmarked. */
export function Change({ estimate, scale, signed = true, namePoints = false, withError = false }: Props) {
  if (estimate?.change == null) return <span className={classes.quiet}>n/a</span>;
  const noise = isNoise(estimate);
  const error = withError
    ? showError(estimate.standardError, scale).replace(/^(?=\d)/, estimate.errorIsBound ? "≤" : "")
    : "";
  return (
    <span
      title={noise ? NOISE : undefined}
      style={noise ? { fontWeight: 400, fontStyle: "italic" } : undefined}
    >
      {(signed ? showChange : showLevel)(estimate.change, scale)}
      {namePoints && scale.changeUnit === POINTS && (
        <span data-copy-note="In percentage points"> points</span>
      )}
      {withError && estimate.standardError !== null && (
        <small style={{ fontWeight: 400 }} data-copy-column="Standard error" data-copy={error}>
          {" "}
          ({error})
        </small>
      )}
      {noise && (
        <span className={classes.mark} data-copy-note="Smaller than its noise (under two standard errors)">
          †
        </span>
      )}
    </span>
  );
}

export function NoiseKey() {
  return (
    <Text size="xs" c="dimmed" className={classes.key}>
      † {NOISE}
    </Text>
  );
}
