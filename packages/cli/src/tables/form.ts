// Finds the separator and the header of a table in its first rows.
import { readAmount } from "@calc/core/assist";
import { Failure } from "../failure";
import { readDate } from "./dates";
import { type Dialect, recordsOf, SPACES } from "./records";
import { isBlank, type Row, take } from "./row";

/** Of two that fit equally well the earlier wins, since commas and spaces are also found inside cells. */
const SEPARATORS = ["\t", ";", "|", ",", SPACES];

/** The header is looked for in this many rows. */
export const OPENING_ROWS = 60;

export interface Form {
  readonly file: string;
  readonly newline: Dialect["newline"];
  readonly separator: string | undefined;
  /** The line of the header, or 0 if there is none. */
  readonly header: number | undefined;
}

/** The index of the table's first row, after any titles, and whether that names the columns. */
interface Start {
  readonly at: number;
  readonly hasHeader: boolean;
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
export function findSeparator(opening: string, { file, newline, header }: Form): string | undefined {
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

export function givenHeader(rows: readonly Row[], { file, header }: Form): Start {
  const at = rows.findIndex((row) => (header === 0 ? filled(row) > 0 : row.line === header));
  if (at < 0 && header !== 0) throw new Failure(`${file} has no row that starts on line ${header}`);
  return { at, hasHeader: header !== 0 };
}

/** The header is the fullest row of words above the data. Titles are shorter, or have another number of words. */
export function findHeader(all: readonly Row[], separator: string, file: string): Start {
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
  // A title such as "Sales 2026" can be as wide as the table, but then words follow it.
  const [second, third] = rows.slice(rows.indexOf(first) + 1);
  if (
    second &&
    third &&
    filled(second) === width &&
    valuesIn(second).length === 0 &&
    valuesIn(third).length > 0 &&
    valuesIn(first).length < filled(first)
  )
    return { at: all.indexOf(second), hasHeader: true };
  return firstRowAs(first, all.indexOf(first), file);
}

/** A first row of values is data, and one of a label and years is a header. Any other mixture may be either. */
function firstRowAs(first: Row, at: number, file: string): Start {
  const values = valuesIn(first);
  const isAllValues = values.length === filled(first);
  const areYears = values.length > 1 && values.every((cell) => /^(19|20)\d\d$/.test(cell.trim()));
  if (isAllValues !== areYears) return { at, hasHeader: areYears };
  throw new Failure(
    `${file}:${first.line}: this row may be the header or data, because it holds "${values[0]?.trim()}"\n` +
      `Say which with --header ${first.line}, or --header 0 for a table without one.`,
  );
}
