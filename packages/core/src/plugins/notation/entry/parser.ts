import { formula, isFormula, operatorCalled, PRECEDENCE, type Sign } from "@calc/core/formula";
import { isReal, limitError, measure, type Reader, type Span, symbol, type Value } from "@calc/core/kit";
import { INFINITY, NAN, negate } from "@calc/core/numbers";
import { Cursor, type Grammar, type Parsing } from "./grammar";

/** A sum of more terms than this becomes one formula with many arguments, so that it does not nest too deeply. */
const LONG_SUM = 200;
const STEPS_PER_OPERAND = 50;
const ORDERINGS = ["lt", "leq", "gt", "geq", "eq"];
/** Suffixes bind as tightly as Calc's subscript sign. */
const SUFFIX_PRECEDENCE = 1200;

/** Reads formulas by precedence climbing, and leaves them unevaluated. */
export class Parser implements Parsing {
  readonly cursor: Cursor;
  /** Where each call was written. */
  readonly spans = new Map<Value, Span>();
  private depth = 0;

  constructor(
    text: string,
    readonly reader: Reader,
    readonly grammar: Grammar,
  ) {
    this.cursor = new Cursor(text, grammar.ignored);
  }

  /** Reads all of the text: any number of formulas, with commas between them. */
  entry(): Value[] {
    const values = this.cursor.finished ? [] : this.sequence();
    if (!this.cursor.finished) throw this.cursor.expected("an operator");
    return values;
  }

  list(close: string): Value[] {
    const values = this.cursor.finished || this.cursor.sees(close) ? [] : this.sequence();
    this.cursor.close(close);
    return values;
  }

  private sequence(): Value[] {
    const values = [this.expression()];
    while (this.cursor.accept(",")) values.push(this.expression());
    return values;
  }

  expression(least = 0, spaces = false): Value {
    const start = this.cursor.skip();
    this.checkNesting(++this.depth, start);
    try {
      let left = this.operand(start, spaces);
      for (let next: Value | undefined = left; next !== undefined; next = this.extend(left, start, least, spaces))
        left = next;
      return left;
    } finally {
      // The user's syntax rules go on after an error.
      this.depth--;
    }
  }

  call(name: string, args: readonly Value[], start: number): Value {
    this.checkNesting(measure(args).depth, start);
    const call = formula(operatorCalled(name, args.length, this.reader.operators), args);
    this.spans.set(call, this.cursor.since(start));
    return call;
  }

  private checkNesting(depth: number, start: number): void {
    const { limits } = this.reader;
    if (depth > limits.nesting) throw limitError("nesting", limits, { start, end: start + 1 });
  }

  private operand(start: number, spaces: boolean): Value {
    this.reader.charge(STEPS_PER_OPERAND);
    for (const read of this.grammar.operands) {
      const value = read(this, start);
      if (value !== undefined) return value;
    }
    if (this.cursor.accept("+")) return this.expression(PRECEDENCE.negation, spaces);
    const prefix = this.sign((sign) => sign.left === undefined);
    if (!prefix) return this.named(start, spaces);
    this.cursor.accept(prefix.text);
    const value = this.expression(prefix.right, spaces);
    return prefix.name === "neg" && isReal(value) ? negate(value) : this.call(prefix.name, [value], start);
  }

  private named(start: number, spaces: boolean): Value {
    const { cursor, grammar } = this;
    const [written] = cursor.match(grammar.name) ?? [];
    if (written === undefined) throw cursor.expected("a number, a name or a bracket");
    const [open, close] = grammar.brackets;
    const subscripted = open === "[" && cursor.sees("[[");
    if (!(spaces && cursor.spaced) && !subscripted && cursor.accept(open)) {
      const args = this.list(close);
      return grammar.call?.(this, written, args, start) ?? this.call(written, args, start);
    }
    const name = grammar.variable?.(written) ?? written;
    if (name === "inf" || name === "nan") return name === "inf" ? INFINITY : NAN;
    return (name === "uinf" && this.reader.literal(name, 0, "calc")?.value) || symbol(name);
  }

  /** The longest of the wanted signs that comes next. */
  private sign(wanted: (sign: Sign) => boolean): Sign | undefined {
    const next = this.cursor.text.charAt(this.cursor.skip()).toLowerCase();
    let best: Sign | undefined;
    for (const sign of signsStarting(this.grammar.signs, next))
      if (sign.text.length > (best?.text.length ?? 0) && wanted(sign) && this.cursor.sees(sign.text)) best = sign;
    return best;
  }

  /** The sign that comes next after an operand. One that can be either takes a second operand if there is one. */
  private following(spaces: boolean): Sign | undefined {
    const { cursor } = this;
    const first = this.sign((sign) => sign.left !== undefined);
    if (!first || this.grammar.ends?.(this)) return undefined;
    const after = cursor.at + first.text.length;
    if (spaces && cursor.spaced && /^[-+][^\s/]/.test(cursor.text.slice(cursor.at, cursor.at + 2))) return undefined;
    const twins = this.grammar.signs.filter((sign) => sign.text === first.text && sign.left !== undefined);
    if (twins.length === 1) return first;
    const operand = /\s*(?:[-+\p{L}\d([{$#"_\\]|\.(?!\.)|!(?!=))/uy;
    operand.lastIndex = after;
    const binary = operand.test(cursor.text);
    return twins.find((sign) => (sign.right !== undefined) === binary) ?? first;
  }

  /** Reads what continues the formula `left`, if anything does at this precedence. */
  private extend(left: Value, start: number, least: number, spaces: boolean): Value | undefined {
    const { cursor, grammar } = this;
    const custom = grammar.continuation?.(this, left, least);
    if (custom !== undefined || grammar.ends?.(this)) return custom;
    if (least <= SUFFIX_PRECEDENCE)
      for (const read of grammar.suffixes ?? []) {
        const value = read(this, left, start);
        if (value !== undefined) return value;
      }
    const sign = this.following(spaces);
    if (!sign) {
      if (!grammar.factor || !cursor.peek(grammar.factor) || (spaces && cursor.spaced)) return undefined;
      const times = grammar.signs.find(({ name }) => name === "mul");
      return (times?.left ?? 0) < least
        ? undefined
        : this.call("mul", [left, this.expression(times?.right, spaces)], start);
    }
    if ((sign.left ?? 0) < least) return undefined;
    if (sign.name === "add" || sign.name === "sub") return this.sum(left, start, spaces);
    cursor.accept(sign.text);
    if (sign.right === undefined) return this.call(sign.name, [left], start);
    const args = [...(sign.before ?? []), left];
    if (sign.text === "?") {
      args.push(this.expression());
      cursor.expect(":");
    }
    args.push(this.expression(sign.right, spaces));
    return this.chained(this.call(sign.name, args, start), sign, start, spaces);
  }

  private sum(first: Value, start: number, spaces: boolean): Value {
    const terms: { name: string; value: Value }[] = [];
    for (let sign = this.following(spaces); sign?.name === "add" || sign?.name === "sub"; ) {
      this.cursor.accept(sign.text);
      terms.push({ name: sign.name, value: this.expression(sign.right, spaces) });
      sign = this.following(spaces);
    }
    if (terms.length <= LONG_SUM)
      return terms.reduce((sum, { name, value }) => this.call(name, [sum, value], start), first);
    const signed = terms.map(({ name, value }) => (name === "sub" ? formula("neg", [value]) : value));
    return formula("add", [first, ...signed]);
  }

  /** Reads `a < b <= c` as `a < b && b <= c`. */
  private chained(relation: Value, sign: Sign, start: number, spaces: boolean): Value {
    let all = relation;
    for (let last = relation; ORDERINGS.includes(sign.name) && isFormula(last); ) {
      const next = this.following(spaces);
      if (!next || !ORDERINGS.includes(next.name) || next.left !== sign.left) break;
      this.cursor.accept(next.text);
      last = this.call(next.name, [...last.args.slice(1), this.expression(next.right, spaces)], start);
      all = this.call("land", [all, last], start);
    }
    return all;
  }
}

const indexes = new WeakMap<readonly Sign[], Map<string, Sign[]>>();

/** The signs whose first character, in lower case, is this one. */
function signsStarting(signs: readonly Sign[], character: string): readonly Sign[] {
  let index = indexes.get(signs);
  if (!index) {
    index = new Map();
    for (const sign of signs) {
      const first = sign.text.charAt(0).toLowerCase();
      index.set(first, [...(index.get(first) ?? []), sign]);
    }
    indexes.set(signs, index);
  }
  return index.get(character) ?? [];
}
