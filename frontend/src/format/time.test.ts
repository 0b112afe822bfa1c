import { expect, test } from "vitest";
import { showRoughly } from "./time";

test.each([
  [0, "A few seconds"],
  [34, "About 30 seconds"],
  [57, "About 1 minute"],
  [1250, "About 21 minutes"],
  [9000, "About 2.5 hours"],
])("%d seconds are %s", (seconds, words) => expect(showRoughly(seconds)).toBe(words));
