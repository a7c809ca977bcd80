import { clip, suggestName } from "@calc/core/kit";
import type { Options } from "../arguments/options";
import { Failure, UsageError } from "../failure";
import { PAUSE, TextSource } from "../files/text-source";
import type { System } from "../system/system";
import { delimitedLayout } from "./delimited";
import { jsonLayout } from "./json-lines";
import { recordsOf, SPACES } from "./records";
import { chain, isBlank, type Layout, type Row, SAMPLE_ROWS, take } from "./row";

/** The separator is found in this many characters. */
const OPENING_LENGTH = 60_000;
const SEPARATOR_NAMES: Readonly<Record<string, string>> = { tab: "\t", "\\t": "\t", space: SPACES };
/** The end-of-file mark of DOS, and the fence around a table that was copied from Markdown. */
const MARKUP = /^(\cZ|```\w*)$/;
const TOTAL = /^(grand total|totals?|summe|gesamt(summe)?|totaal|totale):?$/i;

/** The variable for a heading: `Unit Price` is `unit_price`. */
export function variableName(heading: string): string {
  const name = heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "_")
    .replace(/^_|_$/g, "");
  return /^\d/.test(name) ? `_${name}` : name;
}

/** A table that is being read. Only the rows near the current one are in memory. */
export class Table {
  readonly source: TextSource;
  readonly layout: Layout;
  /** A column without a heading is `c1`, `c2` and so on, by its place. */
  readonly variables: readonly string[];
  /** The first rows of data, from which the types of columns are judged. */
  readonly sample: readonly Row[];
  /** Rows that were read ahead, the next one last. */
  private ahead: Row[] = [];

  constructor(
    file: string,
    private readonly system: System,
    private readonly options: Options,
    /** Whether rows are wanted as they come. The form of a slow table is then judged from fewer of them. */
    { isLive = false } = {},
  ) {
    this.source = new TextSource(file, system, options.text("encoding"));
    try {
      this.layout = layoutOf(this.source, options, isLive);
      this.variables = this.layout.names.map((name, index) => variableName(name) || `c${index + 1}`);
      this.sample = this.lookAhead(SAMPLE_ROWS, 1);
    } catch (error) {
      this.source.close();
      throw error;
    }
  }

  /** The next row after the header, data or not. */
  next(beforeWaiting?: () => void): Row | undefined {
    for (;;) {
      const row = this.ahead.pop() ?? this.layout.rows.next().value;
      if (row !== PAUSE) return row;
      beforeWaiting?.();
    }
  }

  /** The data among the next rows, which `next` will still return. It waits for only `least` of them. */
  lookAhead(count: number, least = count): Row[] {
    if (this.ahead.length < count)
      this.ahead = take(this.layout.rows, count - this.ahead.length, least - this.ahead.length)
        .reverse()
        .concat(this.ahead);
    return this.ahead
      .slice(-count)
      .reverse()
      .filter((row) => this.holdsCells(row));
  }

  /** Whether the row that `next` has just returned is data. A last row of totals is not, and the user is told so. */
  isData(row: Row): boolean {
    if (!this.holdsCells(row)) return false;
    const label = row.cells.find((cell) => !isBlank(cell))?.trim() ?? "";
    if (!TOTAL.test(label) || this.options.has("no-totals") || this.layout.separator === undefined) return true;
    if (this.lookAhead(SAMPLE_ROWS).length > 0) return true;
    this.system.stderr.write(
      `calc: ${this.source.name}:${row.line}: the row "${label}" is left out; --no-totals reads it as data\n`,
    );
    return false;
  }

  /** Why a row's cells cannot be matched with the columns, if so. Empty cells at its end may be missing or spare. */
  faultOf({ cells, fault }: Row): string | undefined {
    const { names, separator } = this.layout;
    if (fault || cells.length === names.length) return fault;
    if (separator !== SPACES && cells.slice(names.length).every(isBlank)) return undefined;
    return `this row has ${cells.length} cells, but the table has ${names.length} columns`;
  }

  /** The index of the column that a name means, whatever its case. */
  find(name: string): number | undefined {
    const variable = variableName(name);
    const [first, second] = this.variables.flatMap((each, index) => (each === variable ? [index] : []));
    if (second === undefined || first === undefined) return first;
    throw new Failure(
      `${this.source.name}: columns ${first + 1} and ${second + 1} are both called ${variable}; rename one`,
    );
  }

  /** The columns that an option lists. */
  listed(option: string): number[] {
    return this.options
      .all(option)
      .flatMap((list) => (this.find(list) === undefined ? list.split(",") : [list]))
      .map((name) => {
        const index = this.find(name);
        if (index !== undefined) return index;
        throw new Failure(`--${option}: ${this.source.name} has no column "${clip(name)}"\n${this.suggest(name)}`);
      });
  }

  suggest(name: string): string {
    const some = this.variables.length > 20 ? [...this.variables.slice(0, 20), "…"] : this.variables;
    return suggestName(name, this.variables) ?? `The columns are ${some.join(", ")}.`;
  }

  /** False for empty rows, comments, and the header when it is repeated, as in files that were joined. */
  private holdsCells({ text, cells, fault }: Row): boolean {
    const { names, separator, hasHeader } = this.layout;
    if (separator === undefined) return text.trim() !== "";
    if (fault) return true;
    if (MARKUP.test(text) || (text.startsWith("# ") && (separator === SPACES || cells.length < names.length)))
      return false;
    const isHeader = hasHeader && names.length > 1 && names.every((name, index) => name === cells[index]?.trim());
    return !isHeader && !cells.every(isBlank);
  }
}

/** Whether a text goes past any titles: a JSON object, or a line with a number under another that is as wide. */
function hasReachedData(opening: string): boolean {
  const lines = opening.split("\n").slice(0, -1);
  const [above, last] = [lines.at(-2), lines.at(-1) ?? ""];
  if (/^\s*\{/.test(last)) return true;
  if (!above?.trim() || !/\d/.test(last)) return false;
  const separator = /[\t;|,]/.exec(above)?.[0] ?? /[\t;|,]/.exec(last)?.[0] ?? /\s+/;
  const widthOf = (line: string): number =>
    line
      .replace(/"[^"]*"/g, "_")
      .trim()
      .split(separator).length;
  return widthOf(above) === widthOf(last);
}

function layoutOf(source: TextSource, options: Options, isLive: boolean): Layout {
  const given = options.text("separator");
  const separator = given === undefined ? undefined : (SEPARATOR_NAMES[given] ?? given);
  if (separator !== undefined && !/^[^"\r\n]$/.test(separator))
    throw new UsageError(`--separator needs one character, tab or space, but found "${given}"`);
  const pieces = source.pieces(isLive);
  let opening = "";
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    if (next.value !== PAUSE) opening += next.value;
    if (next.value === PAUSE ? hasReachedData(opening) : opening.length >= OPENING_LENGTH) break;
  }
  const newline = /\r(?!\n|$)/.test(opening) && !opening.replace(/"[^"]*"/g, "").includes("\n") ? "\r" : "\n";
  const file = source.name;
  if (separator === undefined && /^\s*\[\s*\{/.test(opening))
    throw new Failure(`${file} is a JSON array, but a table needs one object on each line, as jq -c '.[]' writes`);
  if (separator === undefined && /^\s*\{\s*["}]/.test(opening))
    return jsonLayout(recordsOf(chain([opening], pieces), { separator, newline }, file));
  return delimitedLayout(opening, pieces, { file, newline, separator, header: options.integer("header") });
}
