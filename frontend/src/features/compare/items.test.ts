import { expect, test } from "vitest";
import { readItems, withItem, writeItems } from "./items";

test("an address is read back as it was written, and a bare id is a run's first cell", () => {
  expect(writeItems(readItems("a:12,b:0:unfunded"))).toBe("a:12,b:0:unfunded");
  expect(writeItems(readItems(" a ,,b:3,"))).toBe("a:0,b:3");
  expect(writeItems(readItems(undefined))).toBeUndefined();
});

test("a cell that is no whole number is never taken for another", () => {
  expect(readItems("a:,a:-1,a:1.5,a:x").map(({ cell }) => cell)).toEqual(Array(4).fill(Number.NaN));
});

test("adding keeps what is on show, and adds nothing twice", () => {
  const added = (text: string) => writeItems(withItem(readItems(text), { runId: "new", cell: 1 }));
  expect(added("new:0")).toBe("new:0,new:1");
  expect(added("new:1,a:0")).toBe("new:1,a:0");
  expect(added("a:0,b:0,c:0,d:0,waiting:0")).toBe("a:0,b:0,c:0,d:0,new:1");
});
