// What the cells of a table mean.
import { CalcError, type Engine, type Input, type Value } from "@calc/core";
import { type DecimalMark, markOf, readAmount } from "@calc/core/assist";
import { clip } from "@calc/core/kit";
import type { Options } from "../arguments/options";
import { UsageError } from "../failure";
import { Convention } from "./convention";
import { type DateOrder, orderOf, readDate } from "./dates";
import { isBlank, type Row, RowError } from "./row";
import type { Table } from "./table";

/** Numbers that mean the same under either decimal mark, or can only have a point. */
const WHOLE = /^-?\d{1,15}$/;
const POINTED = /^-?\d+\.(\d\d?|\d{4,})$/;
const TRUTHS: ReadonlyMap<string, boolean> = new Map(Object.entries({ true: true, false: false }));
/** Fractions, quantities, error forms and time spans. Suffixes are left out: `5m` in a table is rarely 0.005. */
const LITERAL = /^-?\d+(\/[1-9]\d*|(\.\d+)?(_\p{L}\S*|(\+\/-|±)[\d.]+)|h\d+m([\d.]+s)?)$/u;
/** How other programs write that a value is missing. */
const MISSING = /^(#?n\/a|na|nan|null|none|\\N|[-–—])$/i;
const DURATION = /^(-?\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** A column of names may have a few that look like values, such as a book called 1984. */
const STRAY_SHARE = 0.1;

/** Why a cell cannot be read, as the rest of a sentence about it. */
class Doubt {
  constructor(readonly reason: string) {}
}

/** Without the wrapping that keeps a spreadsheet from converting a cell, and without invisible characters. */
function unwrapped(cell: string): string {
  return cell
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .trim()
    .replace(/^'|^="(.*)"$/, "$1");
}

export class CellReader {
  private readonly marks: Convention<DecimalMark>;
  private readonly orders: Convention<DateOrder>;
  private readonly givenMark: DecimalMark | undefined;
  private readonly givenOrder: DateOrder | undefined;
  private readonly empty: string | undefined;
  /** By column, whether it is read as text: by request, or because its first rows hold little else. */
  private readonly isText: (boolean | undefined)[] = [];
  private readonly forcedText: ReadonlySet<number>;

  constructor(
    private readonly table: Table,
    private readonly engine: Engine,
    options: Options,
  ) {
    this.marks = new Convention(table, (cell) =>
      /\d[.,]/.test(cell) ? markOf(readAmount(unwrapped(cell))) : undefined,
    );
    this.orders = new Convention(table, (cell) => orderOf(readDate(unwrapped(cell))));
    this.givenMark = (["point", "comma"] as const).find((mark) => mark === options.text("decimal"));
    this.givenOrder = (["dmy", "mdy", "ymd"] as const).find((order) => order === options.text("dates"));
    this.empty = options.text("empty");
    if (this.empty !== undefined && !/^(skip|-?\d+(\.\d+)?)$/.test(this.empty))
      throw new UsageError(`--empty needs a number or skip, but found "${this.empty}"`);
    this.forcedText = new Set(table.listed("text"));
  }

  /** The value of a cell, or nothing if it is to be skipped. Throws a `RowError`. */
  read(row: Row, column: number): Input | undefined {
    const cell = row.cells[column] ?? "";
    this.isText[column] ??= this.forcedText.has(column) || this.holdsText(column);
    if (this.isText[column]) return { text: this.forcedText.has(column) ? cell : cell.trim() };
    const value = this.valueIn(cell, column);
    if (!(value instanceof Doubt)) return value;
    const place = `column ${column + 1} (${this.table.layout.names[column] || this.table.variables[column]})`;
    const found = isBlank(cell) ? "the cell" : `"${clip(cell.trim())}"`;
    throw new RowError(this.table.source.name, row.line, `${place}: ${found} ${value.reason}`);
  }

  /** The decimal mark for a result that comes from these columns. */
  markFor(columns: readonly number[]): DecimalMark {
    if (this.table.layout.separator === undefined) return "point";
    const [mark = "point", other] = this.givenMark ? [this.givenMark] : this.marks.choices(columns, false);
    return other ? "point" : mark;
  }

  private holdsText(column: number): boolean {
    const cells = this.table.sample.map((row) => unwrapped(row.cells[column] ?? "")).filter((cell) => cell !== "");
    return cells.filter(isValue).length < cells.length * STRAY_SHARE;
  }

  private valueIn(cell: string, column: number): Input | Doubt | undefined {
    if (WHOLE.test(cell)) return Number(cell);
    if (POINTED.test(cell) && this.givenMark !== "comma") {
      this.marks.note(column, "point");
      return cell;
    }
    const text = unwrapped(cell);
    if (text === "" || MISSING.test(text)) {
      if (this.empty === undefined)
        return new Doubt("has no value\n--empty 0 counts it as zero, and --empty skip leaves it out.");
      return this.empty === "skip" ? undefined : this.empty;
    }
    return (
      this.amount(text, column) ??
      this.date(text, column) ??
      TRUTHS.get(text.toLowerCase()) ??
      this.literal(literalIn(text)) ??
      new Doubt(`is not a number or a date\n--text ${this.table.variables[column]} reads the whole column as text.`)
    );
  }

  private amount(text: string, column: number): string | Doubt | undefined {
    const readings = readAmount(text);
    const { point, comma } = readings;
    if (point === comma) return point;
    if (this.givenMark)
      return readings[this.givenMark] ?? new Doubt(`is not a number with a decimal ${this.givenMark}`);
    const proved = markOf(readings);
    if (proved) this.marks.note(column, proved);
    const marks = proved ? [proved] : this.marks.choices([column]);
    // Points group thousands only where commas are decimal marks, and files from there have semicolons.
    if (marks.length === 0 && !text.includes(",") && this.table.layout.separator !== ";") return point;
    const [mark, other] = marks;
    if (mark && !other) return readings[mark];
    return new Doubt(`may be ${point} or ${comma}\nSay which with --decimal point or --decimal comma.`);
  }

  private date(text: string, column: number): Value | Doubt | undefined {
    const readings = readDate(text);
    if (!readings) return undefined;
    const { dmy, mdy, ymd } = readings;
    if (dmy === mdy && dmy === ymd) return this.literal(dmy);
    if (this.givenOrder)
      return this.literal(readings[this.givenOrder]) ?? new Doubt(`is not a date in the order ${this.givenOrder}`);
    if (dmy === mdy)
      return this.literal(dmy) ?? new Doubt("is a date only if its year comes first\nSay so with --dates ymd.");
    const proved = orderOf(readings);
    if (proved) this.orders.note(column, proved);
    const [order, other] = proved ? [proved] : this.orders.choices([column]);
    if (order && !other) return this.literal(readings[order]);
    return new Doubt(`may be ${dmy} or ${mdy}\nSay which with --dates dmy or --dates mdy.`);
  }

  private literal(text: string | undefined): Value | undefined {
    try {
      const [only, more] = text === undefined ? [] : this.engine.parse(text).instructions;
      return only?.op === "push" && !more ? only.value : undefined;
    } catch (error) {
      if (error instanceof CalcError) return undefined;
      throw error;
    }
  }
}

/** A cell as RPN writes it, if it is one of the other values that a table may hold. */
function literalIn(text: string): string | undefined {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? "-inf" : "+inf";
  const [, hours, minutes, seconds = "0"] = DURATION.exec(text) ?? [];
  return hours !== undefined ? `${hours}h${minutes}m${seconds}s` : LITERAL.test(text) ? text : undefined;
}

function isValue(text: string): boolean {
  const { point, comma } = readAmount(text);
  return (point ?? comma ?? readDate(text) ?? TRUTHS.get(text.toLowerCase()) ?? literalIn(text)) !== undefined;
}
