// Tables whose cells have a separator between them: finding it and the header, and adding a cell to a row.
import { readAmount } from "@calc/core/assist";
import { Failure } from "../failure";
import { readDate } from "./dates";
import { type Dialect, recordsOf, SPACED_CELL, SPACES } from "./records";
import { type Cell, chain, isBlank, type Layout, type Row, type Target, take } from "./row";

/** Of two that fit equally well the earlier wins, since commas and spaces are also found inside cells. */
const SEPARATORS = ["\t", ";", "|", ",", SPACES];

/** The header is looked for in this many rows. */
const OPENING_ROWS = 60;

export interface Form {
  readonly file: string;
  readonly newline: Dialect["newline"];
  readonly separator: string | undefined;
  /** The line of the header, or 0 if there is none. */
  readonly header: number | undefined;
}

export function delimitedLayout(opening: string, rest: Iterator<string>, form: Form): Layout {
  const { file, newline } = form;
  const found = form.separator ?? /^"?sep=(.)"?\r?$/im.exec(opening.slice(0, 9))?.[1] ?? findSeparator(opening, form);
  // A single column needs a separator too, once a second is added. A comma would split its decimal commas.
  const separator = found ?? (/^[^"]*\d,\d/m.test(opening) ? ";" : ",");
  const records = recordsOf(chain([opening], rest), { separator, newline }, file);
  const rows = take(records, Math.max(OPENING_ROWS, form.header ?? 0));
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

const filled = (row: Row): number => row.cells.filter((cell) => !isBlank(cell)).length;
const valuesIn = (row: Row): string[] => row.cells.filter(isValue);
const isRemark = (row: Row): boolean => /^(# |#$|"?sep=)/i.test(row.text);

function isValue(cell: string): boolean {
  const { point, comma } = readAmount(cell);
  return (point ?? comma ?? readDate(cell.trim())) !== undefined;
}

/** The rows of the commonest width. */
function usualRows(rows: readonly Row[]): Row[] {
  const byWidth = new Map<number, Row[]>();
  for (const row of rows) byWidth.set(row.cells.length, [...(byWidth.get(row.cells.length) ?? []), row]);
  const widestFirst = [...byWidth].sort(([a], [b]) => b - a).map(([, group]) => group);
  return widestFirst.reduce((most, group) => (group.length > most.length ? group : most), []);
}

/** The separator that cuts most rows alike, or nothing for a single column. */
function findSeparator(opening: string, { file, newline, header }: Form): string | undefined {
  let best: { separator: string; score: number } | undefined;
  for (const separator of SEPARATORS) {
    // Words in cells can pass for columns, so spaces count only where nothing else does.
    if (separator === SPACES && best) break;
    const all = take(recordsOf([opening], { separator, newline }, file), OPENING_ROWS + (header ?? 0));
    const rows = all.filter((row) => row.line >= (header ?? 0) && filled(row) > 0 && !isRemark(row));
    const split = rows.filter((row) => row.cells.length > 1 && !row.fault);
    const usual = usualRows(split);
    const [first] = usual;
    if (!first || (separator === SPACES && 2 * usual.length <= rows.length)) continue;
    // Under a lone heading, `1,5` is a number. And a title with a comma in it does not make two columns.
    const isHeaded = split.some((row) => row.line <= first.line && valuesIn(row).length === 0);
    const last = rows.findLast((row) => row.cells.length > 1 || valuesIn(row).length > 0);
    const isOneColumn = isHeaded
      ? split.length === 1 && last !== first
      : rows[0] !== first && rows.slice(rows.indexOf(first)).every((row) => isValue(row.text));
    const score = split.length + usual.length;
    if (!isOneColumn && score > (best?.score ?? 0)) best = { separator, score };
  }
  return best?.separator;
}

function givenHeader(rows: readonly Row[], { file, header }: Form): { at: number; hasHeader: boolean } {
  const at = rows.findIndex((row) => (header === 0 ? filled(row) > 0 : row.line === header));
  if (at < 0 && header !== 0) throw new Failure(`${file} has no row that starts on line ${header}`);
  return { at, hasHeader: header !== 0 };
}

/** The header is the fullest row of words above the data. Titles are shorter, or have another number of words. */
function findHeader(all: readonly Row[], separator: string, file: string): { at: number; hasHeader: boolean } {
  const written = all.filter((row) => filled(row) > 0 && !isRemark(row));
  const rows = separator === SPACES ? usualRows(written) : written;
  const width = Math.max(0, ...usualRows(rows).map(filled));
  const data = rows.find((row) => filled(row) === width && valuesIn(row).length > 0);
  const above = rows.filter((row) => row.line < (data?.line ?? Infinity) && valuesIn(row).length === 0);
  const most = Math.max(Math.min(2, width), ...above.map(filled));
  const fullest = above.filter((row) => filled(row) === most);
  // Only an empty row tells a title from a header that is as wide. A single column has nothing but its data to go by.
  const isTitle = (row: Row): boolean => all[all.indexOf(row) + 1]?.cells.every(isBlank) ?? false;
  const header = width === 1 && data ? fullest.at(-1) : (fullest.find((row) => !isTitle(row)) ?? fullest.at(-1));
  if (header) return { at: all.indexOf(header), hasHeader: true };

  const first = rows.find((row) => filled(row) >= Math.min(2, width));
  if (!first) return { at: -1, hasHeader: false };
  const values = valuesIn(first);
  const isAllValues = values.length === filled(first);
  const areYears = values.length > 1 && values.every((cell) => /^(19|20)\d\d$/.test(cell.trim()));
  if (isAllValues !== areYears) return { at: all.indexOf(first), hasHeader: areYears };
  throw new Failure(
    `${file}:${first.line}: this row may be the header or data, because it holds "${values[0]?.trim()}"\n` +
      `Say which with --header ${first.line}, or --header 0 for a table without one.`,
  );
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
