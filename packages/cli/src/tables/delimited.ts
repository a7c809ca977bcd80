// Tables whose cells have a separator between them, and adding a cell to one of their rows.
import { Failure } from "../failure";
import type { Pause } from "../files/text-source";
import { type Form, findHeader, findSeparator, givenHeader, OPENING_ROWS } from "./form";
import { recordsOf, SPACED_CELL, SPACES } from "./records";
import { type Cell, chain, type Layout, type Row, type Target, take } from "./row";

export function delimitedLayout(opening: string, rest: Iterator<string | Pause>, form: Form): Layout {
  const { file, newline } = form;
  const found = form.separator ?? /^"?sep=(.)"?\r?$/im.exec(opening.slice(0, 9))?.[1] ?? findSeparator(opening, form);
  // A single column needs a separator too, once a second is added. A comma would split its decimal commas.
  const separator = found ?? (/^[^"]*\d,\d/m.test(opening) ? ";" : ",");
  const records = recordsOf(chain([opening], rest), { separator, newline }, file);
  const rows = take(records, Math.max(OPENING_ROWS, form.header ?? 0), form.header || 1);
  const { at, hasHeader } = form.header === undefined ? findHeader(rows, separator, file) : givenHeader(rows, form);
  const first = rows[at];
  if (!first) throw new Failure(`${file} has no rows`);
  if (first.fault) throw new Failure(`${file}:${first.line}: ${first.fault}`);
  const names = hasHeader ? first.cells.map((name) => name.trim()) : first.cells.map(() => "");
  const start = hasHeader ? at + 1 : at;
  return {
    preamble: rows.slice(0, start),
    hasHeader,
    names,
    rows: chain(rows.slice(start), records),
    separator,
    extend: (row, target, cell) => withCell(row, target, quoted(cell, separator), separator),
  };
}

function quoted({ text, isText }: Cell, separator: string): string {
  // A spreadsheet runs a cell that starts like a formula, even in quotes. After an apostrophe it is text.
  const safe = isText && /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
  const needsQuotes =
    safe.includes(separator) ||
    /["\r\n]/.test(safe) ||
    (isText && /[,;\t]/.test(safe)) ||
    (separator === SPACES && safe === "");
  return needsQuotes ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function withCell(row: Row, { index }: Target, cell: string, separator: string): string {
  const missing = index - row.cells.length;
  if (missing >= 0) return row.text + (separator === SPACES ? ' ""' : separator).repeat(missing) + separator + cell;
  const [start, end] = spanOf(row.text, index, separator);
  return row.text.slice(0, start) + cell + row.text.slice(end);
}

/** Where a cell stands in the text of its row, quotes included. */
function spanOf(text: string, index: number, separator: string): [number, number] {
  if (separator === SPACES) {
    const match = [...text.matchAll(SPACED_CELL)][index];
    return match ? [match.index, match.index + match[0].length] : [text.length, text.length];
  }
  const quotedPart = / *"(?:[^"]|"")*"|/y;
  for (let start = 0, at = 0; ; at++) {
    quotedPart.lastIndex = start;
    const next = text.indexOf(separator, start + (quotedPart.exec(text)?.[0].length ?? 0));
    if (at === index || next < 0) return [start, next < 0 ? text.length : next];
    start = next + separator.length;
  }
}
