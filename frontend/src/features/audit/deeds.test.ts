import { expect, test } from "vitest";
import { briefly } from "./deeds";

test("ids and times in a log entry are shortened, and other text is left alone", () => {
  const noon = new Date(2027, 2, 25, 12, 5).toISOString();
  expect(briefly(`Owner id: 5ae12c0f-7e1a-4368-8666-e125eaa0c140 · Expires at: ${noon}`)).toBe(
    "Owner id: 5ae12c0f · Expires at: 25 Mar 2027, 12:05",
  );
  expect(briefly("Username: 2027-13-45T99:00Z")).toBe("Username: 2027-13-45T99:00Z");
});
