/** A table as spreadsheets and word processors take it from the clipboard. */

import type { SheetCell } from "./reading";

export interface Sheet {
  /** The title first. */
  above: string[];
  rows: SheetCell[][];
  below: string[];
}

/** A leading zero, as in a code, makes it text. So do more digits than a spreadsheet keeps. */
const NUMBER = /^([+\-−]?)(0|[1-9]\d{0,2}(?:,\d{3}){1,4}|[1-9]\d{0,14})(\.\d+)?(%?)$/;

function asNumber(text: string) {
  const [, sign, whole, fraction = "", percent = ""] = NUMBER.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = `${sign && sign !== "+" ? "-" : ""}${whole.replaceAll(",", "")}${fraction}`;
  return {
    text: digits + percent,
    value: Number(percent ? `${digits}e-2` : digits),
    format: `0${fraction.replace(/\d/g, "0")}${percent}`,
  };
}

function field(given: string): string {
  const text = given.replace(/\s+/g, " ").trim();
  // Plain text has no other way to say that something is not a formula.
  const safe = asNumber(text)?.text ?? (/^[=+\-@]/.test(text) ? `'${text}` : text);
  return safe.startsWith('"') ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function asText({ above, rows, below }: Sheet): string {
  const lines = rows.map((row) =>
    row.map(({ text, span }) => field(text) + "\t".repeat(span - 1)).join("\t"),
  );
  return `${[...above.map(field), ...lines, ...below.map(field)].join("\n")}\n`;
}

/** Only ASCII, since programs differ on the clipboard's encoding. */
const escaped = (text: string) => text.replace(/[&<>"]|[^ -~]/gu, (each) => `&#${each.codePointAt(0)};`);

/** `mso-` and `x:` are read by Excel and `sd` by LibreOffice, whatever their decimal mark. */
function textCell(tag: string, text: string, span: number, style: string, align = "left"): string {
  const kind = `sdnum="2057;0;@" style="mso-number-format:'\\@';${style}"`;
  return `<${tag} colspan="${span}" align="${align}" ${kind}>${escaped(text)}</${tag}>`;
}

const RULED = "border-bottom:1px solid #ced4da;padding:2px 8px";

function cell({ text, isHeading, span }: SheetCell, at: number): string {
  const [tag, number] = [isHeading ? "th" : "td", asNumber(text)];
  const align = at === 0 ? "left" : span > 1 ? "center" : "right";
  if (!number) return textCell(tag, text, span, RULED, align);
  const { value, format } = number;
  const kind = `x:num="${value}" sdval="${value}" sdnum="2057;2057;${format}"`;
  const style = `mso-number-format:'${format}';${RULED}`;
  return `<${tag} colspan="${span}" align="${align}" ${kind} style="${style}">${number.text}</${tag}>`;
}

export function asHtml({ above, rows, below }: Sheet): string {
  const width = rows[0]?.reduce((sum, { span }) => sum + span, 0) || 1;
  const lines = [
    ...above.map((text, at) => textCell(at === 0 ? "th" : "td", text, width, "")),
    ...rows.map((row) => row.map(cell).join("")),
    ...below.map((text) => textCell("td", text, width, "font-size:9pt")),
  ];
  const body = lines.map((line) => `<tr>${line}</tr>`).join("\n");
  const table = `<table style="border-collapse:collapse">\n${body}\n</table>`;
  return `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body>${table}</body></html>`;
}
