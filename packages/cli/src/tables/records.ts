// Cuts decoded text into rows, and keeps the text of each.
import Papa from "papaparse";
import { Failure } from "../failure";
import { PAUSE, type Pause } from "../files/text-source";
import type { Row } from "./row";

/** Cells are separated by runs of blanks. */
export const SPACES = " ";

/** Past this, a quote that was never closed would draw the rest of the file into memory. */
const LONGEST_ROW = 2 ** 24;

export const SPACED_CELL = /"((?:[^"]|"")*)"(?!\S)|[^ \t]+/g;

export interface Dialect {
  /** Without one, each line is a single cell. */
  readonly separator: string | undefined;
  /** A line feed also stands for CR LF. */
  readonly newline: "\n" | "\r";
}

export function* recordsOf(pieces: Iterable<string | Pause>, dialect: Dialect, file: string): Generator<Row | Pause> {
  let [held, line] = ["", 1];
  for (const piece of pieces) {
    if (piece === PAUSE) {
      yield PAUSE;
      continue;
    }
    const end = piece.lastIndexOf(dialect.newline) + 1;
    if (end > 0) {
      const batch = parse(held + piece.slice(0, end), line, dialect, false);
      yield* batch.rows;
      [held, line] = [batch.rest, batch.line];
    }
    held += piece.slice(end);
    if (held.length > LONGEST_ROW)
      throw new Failure(`${file}:${line}: this row is longer than ${LONGEST_ROW} characters; is a quote left open?`);
  }
  yield* parse(held, line, dialect, true).rows;
}

/** The whole rows in a text, and what is left over if a quoted cell goes on after it. */
function parse(text: string, first: number, { separator, newline }: Dialect, isLast: boolean) {
  const rows: Row[] = [];
  let [start, line] = [0, first];
  const add = (stop: number, cellsOf: (raw: string) => string[], fault?: string): void => {
    const end = text[stop - 1] !== newline ? "" : newline === "\n" && text[stop - 2] === "\r" ? "\r\n" : newline;
    const raw = text.slice(start, stop - end.length);
    rows.push({ line, text: raw, end, cells: cellsOf(raw), fault });
    for (let at = raw.indexOf(newline); at >= 0; at = raw.indexOf(newline, at + 1)) line++;
    line++;
    start = stop;
  };
  if (separator === undefined || separator === SPACES) {
    while (start < text.length)
      add(text.indexOf(newline, start) + 1 || text.length, separator ? spacedCells : wholeLine);
  } else {
    // The library drops a byte-order mark, as files that were joined have, without counting it.
    const skipped = text.startsWith("\ufeff") ? 1 : 0;
    Papa.parse<string[]>(text, {
      delimiter: separator,
      newline,
      step({ data, errors, meta }) {
        const isOpen = errors.some(({ code }) => code === "MissingQuotes");
        if (start === text.length || (isOpen && !isLast)) return;
        const fault = isOpen ? "a quote is never closed" : errors[0] && "a quote inside a quoted cell is not doubled";
        add(meta.cursor + skipped, (raw) => tidied(data, raw, separator), fault);
      },
    });
  }
  return { rows, rest: text.slice(start), line };
}

/** Takes the CR of a line end off the last cell, and reads a row again if it has blanks before an opening quote. */
function tidied(cells: string[], raw: string, separator: string): string[] {
  const last = cells.at(-1);
  if (last?.endsWith("\r")) cells[cells.length - 1] = last.slice(0, -1);
  if (!raw.includes(' "') || !cells.some((cell) => /^ +"/.test(cell))) return cells;
  const tight = raw.split(separator).map((part) => part.replace(/^ +"/, '"'));
  return (
    Papa.parse<string[]>(tight.join(separator).trimEnd(), { delimiter: separator, newline: "\n" }).data[0] ?? cells
  );
}

function spacedCells(text: string): string[] {
  return Array.from(text.matchAll(SPACED_CELL), ([cell, quoted]) => quoted?.replaceAll('""', '"') ?? cell);
}

function wholeLine(text: string): string[] {
  return [text];
}
