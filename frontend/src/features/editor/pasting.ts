/** What a spreadsheet put on the clipboard, as values for a table. It is taken whole or refused whole. */

import type { Parameter } from "@/api/types";
import { count } from "@/format/values";
import { type Field, fieldsOf } from "./fields";
import { type BareRates, isNumeral, Refusal, readNumerals } from "./numerals";

type Block = string[][];

/** The headings of the form's own table, so that a copy of it can be pasted back. */
export const HEADINGS = { baseline: "Baseline", policy: "Reform", assumption: "Value" };

const plain = (text: string) => text.toLowerCase().replace(/\s+/g, " ").trim();
const keysOf = (table: Parameter) => Object.keys(table.value);
const transposed = (block: Block): Block =>
  (block[0] ?? []).map((_, at) => block.map((row) => row[at] ?? ""));

/** Without the blank lines and columns at its edges, and any titles and notes above and below it. */
function blockOf(text: string, table: Parameter): Block {
  const rows = text
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")));
  const filled = (row: string[] = []) => row.filter(Boolean);
  const isWide = rows.some((row) => filled(row).length > 1);
  const isNote = (row: string[]) => isWide && filled(row).length === 1 && !holdsData(row, table);
  const kept = rows.map((row) => filled(row).length > 0 && !isNote(row));
  const inner = rows.slice(kept.indexOf(true), kept.lastIndexOf(true) + 1);
  const width = inner.reduce((most, row) => Math.max(most, row.length), 0);
  const used = [...Array(width).keys()].filter((at) => inner.some((row) => row[at]));
  return inner.map((row) => used.map((at) => row[at] ?? ""));
}

/** As in `20` or `Age 20`. */
function keyIn(cell: string, table: Parameter): string | undefined {
  const key = plain(cell)
    .replace(plain(table.key_label ?? ""), "")
    .replaceAll(",", "")
    .trim();
  return keysOf(table).includes(key) ? key : undefined;
}

const holdsData = (row: string[], table: Parameter) =>
  row.some((cell) => isNumeral(cell) || keyIn(cell, table));

/** The table that a column is for, null if it is the baseline's, or undefined if its heading does not say. */
function tableNamed(heading: string, table: Parameter, siblings: Parameter[]): Parameter | null | undefined {
  const spellings = [plain(heading), plain(heading.replace(/\s*\(.*\)$|,[^,]*$/, ""))];
  const says = (words: string) => spellings.includes(plain(words));
  if (says(HEADINGS.baseline)) return null;
  if (says(HEADINGS.policy) || says(HEADINGS.assumption)) return table;
  return [table, ...siblings].find(({ label, name }) => says(label) || says(name));
}

interface Column {
  table: Parameter;
  keys: string[];
  cells: string[];
}

/** Reads a block whose keys, if it has any, run down its first column. */
function readDown(block: Block, table: Parameter, siblings: Parameter[]): Column[] {
  const first = block.findIndex((row) => holdsData(row, table));
  const [headings = [], body] = [block[first - 1], block.slice(first)];
  const columns = transposed(body).map((cells, at) => ({ heading: headings[at] ?? "", cells }));
  const label = `“${table.key_label}”`;
  let keys = keysOf(table);

  const [left] = columns;
  if (left && columns.length > 1 && tableNamed(left.heading, table, siblings) === undefined) {
    columns.shift();
    keys = left.cells.map((cell) => {
      const key = keyIn(cell, table);
      if (key === undefined) throw new Refusal(`“${cell}” is not under ${label} in this table.`);
      return key;
    });
    const repeated = keys.find((key, at) => keys.indexOf(key) !== at);
    if (repeated) throw new Refusal(`${table.key_label} ${repeated} is given twice.`);
    if (first === 0 && body.length === 1) {
      throw new Refusal(`This could be two values, or one with its ${label}. Paste the value alone.`);
    }
  } else if (body.length !== keys.length) {
    throw new Refusal(
      `This table has ${count(keys.length, "value")}, and you pasted ${body.length}. To change only some, copy their ${label} beside them.`,
    );
  }

  const found = columns.flatMap(({ heading, cells }): Column[] => {
    const named = tableNamed(heading, table, siblings);
    if (columns.length === 1) {
      if (!named || named === table) return [{ table, keys, cells }];
      throw new Refusal(`These values are headed “${heading}”, which is another table.`);
    }
    if (named !== undefined) return named ? [{ table: named, keys, cells }] : [];
    const known = [table, ...siblings].map((each) => `“${each.label}”`).join(" or ");
    throw new Refusal(`There are ${columns.length} sets of values. Copy one, or head each with ${known}.`);
  });
  if (found.length === 0 || new Set(found.map((each) => each.table)).size < found.length) {
    throw new Refusal("Each table needs one set of values, and these headings do not say which.");
  }
  return found;
}

/** Tries the block both ways round, and insists that only one makes sense. */
function readEitherWay(block: Block, table: Parameter, siblings: Parameter[]): Column[] {
  const ways = [block, transposed(block)].sort((one, other) => other.length - one.length);
  const readings = ways.map((way) => {
    try {
      return readDown(way, table, siblings);
    } catch (refusal) {
      return refusal as Refusal;
    }
  });
  const [one, other] = readings.filter((reading) => Array.isArray(reading));
  if (!one) throw readings[0];
  // A heading is never a value, so a reading that takes one for a value is no rival.
  const [sound, rival] = [one, other ?? []].filter(
    (columns) => columns.length > 0 && columns.every(({ cells }) => cells.every(isNumeral)),
  );
  if (rival && JSON.stringify(sound) !== JSON.stringify(rival)) {
    throw new Refusal("This could be read across or down. Copy it with a heading above each column.");
  }
  return sound ?? one;
}

/** Whether the text is more than one cell. */
export const isBlock = (text: string) => /[\t\r\n]/.test(text.trim());

/**
 * The text for each field that `text` sets, or throws a `Refusal`. A block with headings may also fill the
 * other tables in `parameters` that have this one's group and keys.
 */
export function readPaste(
  text: string,
  table: Parameter,
  parameters: Parameter[],
  bare?: BareRates,
): [Field, string][] {
  const block = blockOf(text, table);
  if (!block.flat().some(isNumeral)) throw new Refusal("There are no numbers in it.");
  if (block.length > 1 && block.every(([cell = ""]) => keyIn(/^(\d+),/.exec(cell)?.[1] ?? "", table))) {
    const isDecimal = block.some(([cell = ""], at) => !cell.startsWith(`${keysOf(table)[at]},`));
    if (!isDecimal)
      throw new Refusal("Commas may part its columns. Open it in a spreadsheet, and copy from there.");
  }
  const siblings = parameters.filter(
    (each) => each !== table && each.group === table.group && `${keysOf(each)}` === `${keysOf(table)}`,
  );
  return readEitherWay(block, table, siblings).flatMap(({ table: target, keys, cells }) => {
    const texts = readNumerals(cells, target, (at) => `${target.key_label} ${keys[at]}`, bare);
    return fieldsOf(target).flatMap((field): [Field, string][] => {
      const value = texts[keys.indexOf(field.key ?? "")];
      return value === undefined ? [] : [[field, value]];
    });
  });
}
