/** What a table on the page holds, without its decoration. `Copyable` describes the attributes. */

export interface SheetCell {
  text: string;
  isHeading: boolean;
  span: number;
}

interface Read {
  text: string;
  isHeading: boolean;
  extras: Map<string, string>;
  notes: string[];
}

const BLOCKS = new Set(["BR", "DIV", "LI", "P"]);

const tidy = (text: string) => text.replace(/\s+/g, " ").trim();

function textOf(node: Node, cell: Read): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof HTMLElement) || node.tagName === "STYLE") return "";
  const { copy, copyColumn, copyNote } = node.dataset;
  if (copyNote !== undefined) {
    cell.notes.push(copyNote);
    return "";
  }
  if (copy === undefined && node.ariaHidden === "true") return "";
  const text = copy ?? entered(node) ?? [...node.childNodes].map((child) => textOf(child, cell)).join("");
  if (copyColumn === undefined) return BLOCKS.has(node.tagName) ? ` ${text} ` : text;
  cell.extras.set(copyColumn, tidy(text));
  return "";
}

function entered(node: HTMLElement): string | undefined {
  if (node instanceof HTMLSelectElement) return node.selectedOptions[0]?.text ?? "";
  if (!(node instanceof HTMLInputElement)) return undefined;
  return ["checkbox", "radio", "hidden"].includes(node.type) ? "" : node.value;
}

/** A cell that spans several places stands in each of them. */
function places(table: HTMLTableElement): Read[][] {
  const rows = [...table.rows].map((): Read[] => []);
  for (const [at, row] of [...table.rows].entries()) {
    for (const element of row.cells) {
      const cell: Read = { text: "", isHeading: element.tagName === "TH", extras: new Map(), notes: [] };
      cell.text = tidy(textOf(element, cell));
      let first = 0;
      while (rows[at]?.[first]) first++;
      for (const covered of rows.slice(at, at + Math.max(1, element.rowSpan))) {
        for (let column = first; column < first + element.colSpan; column++) covered[column] = cell;
      }
    }
  }
  return rows;
}

/** Each note of a row once, with the columns that it is about. */
function describeNotes(row: Read[], names: string[]): string {
  const notes = new Set(row.flatMap((cell) => cell.notes));
  const about = (note: string) => names.filter((_, at) => row[at]?.notes.includes(note)).join("; ");
  return [...notes].map((note) => `${note}: ${about(note)}.`).join(" ");
}

export function readTable(table: HTMLTableElement): SheetCell[][] {
  const rows = places(table);
  const headRows = table.tHead?.rows.length ?? 0;
  const columns = Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, at) => at);
  const extras = columns.map((at) => [
    ...new Set(rows.flatMap((row) => [...(row[at]?.extras.keys() ?? [])])),
  ]);
  // A heading over every column tells none of them apart.
  const telling = rows.slice(0, headRows).filter((row, at) => at === headRows - 1 || row[1] !== row.at(-1));
  const names = columns.map((at) => telling.flatMap((row) => row[at]?.text || []).join(", "));
  const hasNotes = rows.some((row) => row.some(({ notes }) => notes.length > 0));
  return rows.map((row, line) => {
    const isLastHead = line === headRows - 1;
    const cells: SheetCell[] = [];
    const add = (text: string, isHeading = false) => cells.push({ text, isHeading, span: 1 });
    for (const at of columns) {
      const [cell, own, last] = [row[at], extras[at] ?? [], cells.at(-1)];
      if (last && cell && cell === row[at - 1]) {
        last.span += 1 + own.length;
      } else if (line < headRows - 1 || (cell && cell === row[at + 1])) {
        cells.push({ text: cell?.text ?? "", isHeading: cell?.isHeading ?? false, span: 1 + own.length });
      } else {
        add(cell?.text ?? "", cell?.isHeading);
        for (const name of own) add(isLastHead ? name : (cell?.extras.get(name) ?? ""), isLastHead);
      }
    }
    if (hasNotes) add(isLastHead ? "Notes" : describeNotes(row, names), isLastHead);
    return cells;
  });
}
