import type { Sign } from "@calc/core/formula";
import { CalcError, type Reader, type Span, type Value } from "@calc/core/kit";

/** A position in text that is being read. Every method that looks ahead skips what the language ignores first. */
export class Cursor {
  at = 0;
  /** Where the last thing that was read ends. */
  end = 0;

  constructor(
    readonly text: string,
    private readonly ignored: RegExp,
  ) {}

  skip(): number {
    for (;;) {
      this.ignored.lastIndex = this.at;
      if (!this.ignored.test(this.text) || this.ignored.lastIndex === this.at) return this.at;
      this.at = this.ignored.lastIndex;
    }
  }

  get finished(): boolean {
    return this.skip() >= this.text.length;
  }

  /** Whether something ignored stands between the last thing read and the next. */
  get spaced(): boolean {
    return this.skip() > this.end;
  }

  moveTo(end: number): void {
    this.at = end;
    this.end = end;
  }

  /** Whether this text comes next. One that ends in a letter must not run on into a longer word. */
  sees(text: string): boolean {
    const at = this.skip();
    const next = this.text.slice(at, at + text.length);
    // Fortran's `.LT.` and Pascal's `div` may be in either case.
    if (next !== text && (text.startsWith("\\") || next.toLowerCase() !== text.toLowerCase())) return false;
    const rest = text.startsWith("\\") ? /^[A-Za-z]{2}/ : /^[A-Za-z]\w/;
    return !rest.test(this.text.slice(at + text.length - 1, at + text.length + 1));
  }

  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.moveTo(this.at + text.length);
    return found;
  }

  /** Looks at what a sticky pattern matches next. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.skip();
    return pattern.exec(this.text) ?? undefined;
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    const found = this.peek(pattern);
    if (found) this.moveTo(this.at + found[0].length);
    return found;
  }

  /** Reads a closing bracket. As in Calc, those at the very end may be left out. */
  close(bracket: string): void {
    if (!this.accept(bracket) && !this.finished) throw this.expected(`"${bracket}"`);
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`"${text}"`);
  }

  expected(what: string): CalcError {
    const found = this.peek(/\\?\w{1,30}|./suy)?.[0] ?? "";
    const span = { start: this.at, end: this.at + found.length };
    return new CalcError(
      found ? "syntax" : "incomplete",
      `Expected ${what}, but found ${found ? `"${found}"` : "the end"}`,
      { span },
    );
  }

  /** The span from `start` to the end of the last thing read. */
  since(start: number): Span {
    return { start, end: this.end };
  }
}

/** What the rules of a grammar may ask of the parser. */
export interface Parsing {
  readonly cursor: Cursor;
  readonly reader: Reader;
  readonly grammar: Grammar;
  /** Reads a formula whose signs have at least this precedence. With `spaces`, a space may end it. */
  expression(least?: number, spaces?: boolean): Value;
  /** Reads formulas with commas between them, and the bracket after them. */
  list(close: string): Value[];
  /** Makes a call of the function that Calc knows as `name`, which was written from `start` up to here. */
  call(name: string, args: readonly Value[], start: number): Value;
}

/** Reads one kind of operand, or returns nothing and leaves the cursor alone. */
export type Operand = (parsing: Parsing, start: number) => Value | undefined;

/** Reads something that follows an operand and binds tightest, such as a subscript, or returns nothing. */
export type Suffix = (parsing: Parsing, operand: Value, start: number) => Value | undefined;

/** How a language is read. Its patterns are sticky. */
export interface Grammar {
  readonly signs: readonly Sign[];
  /** White space, comments and whatever else has no meaning. */
  readonly ignored: RegExp;
  readonly name: RegExp;
  /** What may start a factor that is multiplied without a sign. */
  readonly factor?: RegExp | undefined;
  /** The brackets around a function's arguments. */
  readonly brackets: readonly [string, string];
  /** Tried in order, before names. */
  readonly operands: readonly Operand[];
  readonly suffixes?: readonly Suffix[];
  /** Reads a notation of the user's that continues a formula at this precedence, or returns nothing. */
  continuation?(parsing: Parsing, left: Value, least: number): Value | undefined;
  /** Whether a token of such a notation comes next, which ends the formula before it. */
  ends?(parsing: Parsing): boolean;
  /** Translate the language's names into Calc's. */
  variable?(name: string): string;
  call?(parsing: Parsing, name: string, args: readonly Value[], start: number): Value;
}
