import { CalcError, type Calculator, isFloat, isInteger, isReal, isSymbol, type Value } from "@calc/core/kit";
import { argumentsOf, type Formula, isFormula } from "./formula";
import { edgeOf, joined, type Layout, mark, row } from "./layout";
import { calcName } from "./names";
import { operandCount, PRECEDENCE, precedenceOf, type Sign } from "./signs";

/** A value as it is written, and how tightly that text holds together. */
export interface Phrase {
  readonly layout: Layout;
  readonly precedence: number;
}

/** Writes a formula in a way of its own, or returns nothing to have it written as usual. */
export type Form = (printer: Printer, args: readonly Value[]) => Phrase | undefined;

/** How a language writes formulas. */
export interface Style {
  readonly signs: readonly Sign[];
  /** Whether a product may be written as a space. */
  readonly juxtaposes?: boolean;
  /** By a function's name in Calc. */
  readonly forms?: Readonly<Record<string, Form>>;
  variable?(name: string, printer: Printer): string;
  /** Writes a call of the function that Calc knows as `name`. */
  call(printer: Printer, name: string, call: Formula): Phrase;
  /** Writes any value that is neither a formula nor a variable. */
  leaf(printer: Printer, value: Value): Phrase;
  parenthesize?(layout: Layout): Layout;
  /** What the user wants to see in place of a call, if anything. */
  substitute?(math: Calculator, name: string, args: readonly Value[]): Value | undefined;
}

export function phrase(precedence: number, ...parts: Layout[]): Phrase {
  return { layout: row(...parts), precedence };
}

export function atom(...parts: Layout[]): Phrase {
  return phrase(PRECEDENCE.atom, ...parts);
}

/** An entry of a table that users' names index. */
export function lookUp<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

const STEPS_PER_PART = 50;
const DEEPEST_SUBSTITUTION = 200;

/** Lays values out in a style, with parentheses only where the precedences need them. */
export class Printer {
  private substitutions = 0;

  constructor(
    readonly style: Style,
    readonly math: Calculator,
  ) {}

  phrase(value: Value): Phrase {
    this.math.charge(STEPS_PER_PART);
    if (isSymbol(value)) return atom(this.style.variable?.(value.name, this) ?? value.name);
    if (!isFormula(value)) return this.style.leaf(this, value);
    const { operator, args } = value;
    if (operator === SELECTION && args[0] !== undefined) {
      const { layout, precedence } = this.phrase(args[0]);
      return { layout: mark(layout), precedence };
    }
    const name = calcName(operator, this.math.operators);
    const substitute = this.style.substitute?.(this.math, name, args);
    if (substitute !== undefined) return this.substituted(substitute);
    return (
      lookUp(this.style.forms, name)?.(this, args) ?? this.signed(name, args) ?? this.style.call(this, name, value)
    );
  }

  private substituted(value: Value): Phrase {
    if (++this.substitutions > DEEPEST_SUBSTITUTION)
      throw new CalcError("limit-nesting", "A display format is defined in terms of itself");
    const written = this.phrase(value);
    this.substitutions--;
    return written;
  }

  /** A value in a place that needs at least this precedence. */
  write(value: Value, least = 0): Layout {
    return this.fit(this.phrase(value), least);
  }

  fit({ layout, precedence }: Phrase, least: number): Layout {
    if (precedence >= least) return layout;
    return this.style.parenthesize?.(layout) ?? row("(", layout, ")");
  }

  list(values: readonly Value[], separator = ", "): Layout {
    return joined(
      values.map((value) => this.write(value)),
      separator,
    );
  }

  private signed(name: string, args: readonly Value[]): Phrase | undefined {
    const chained = args.length > 2 && (name === "add" || name === "mul");
    const count = chained ? 2 : args.length;
    const sign = this.style.signs.find((sign) => sign.name === name && operandCount(sign) === count);
    const [first, second, third] = args;
    if (!sign || first === undefined) return undefined;
    const { text, left = 0, right = 0 } = sign;
    const precedence = precedenceOf(sign);
    if (second === undefined) {
      const gap = /[a-z]|!!!|=>/i.test(text) ? " " : "";
      if (sign.left === undefined) return phrase(precedence, text, gap, this.write(first, right));
      // -5% has the same value whichever sign binds first.
      const signed = sign.name === "percent" && (isInteger(first) || isFloat(first));
      return phrase(precedence, this.write(first, signed ? 0 : left), gap, text);
    }
    if (count === 3 && third !== undefined) {
      const branches = [this.write(second), " : ", this.write(third, right)];
      return phrase(precedence, this.write(first, left), " ? ", ...branches);
    }
    if (chained && name === "add") return { layout: this.sum(args, right), precedence };
    if (name === "mul") return { layout: this.product(args, sign), precedence };
    // Languages disagree on `a / b c`, so a product below the line always has its parentheses.
    const least = name === "div" ? Math.max(right, PRECEDENCE.product + 1) : right;
    const bare = name === "pow" && isReal(second) ? PRECEDENCE.negation : least;
    const tight = sign.tight || (text === "/" && isInteger(first) && isInteger(second));
    return phrase(precedence, this.write(first, left), tight ? text : ` ${text} `, this.write(second, bare));
  }

  private sum(terms: readonly Value[], least: number): Layout {
    const parts = terms.flatMap((term, index) => {
      if (index === 0) return [this.write(term, PRECEDENCE.sum)];
      const [negated] = argumentsOf(term, "neg") ?? [];
      return negated === undefined ? [" + ", this.write(term, least)] : [" - ", this.write(negated, least)];
    });
    return joined(parts, "");
  }

  private product(args: readonly Value[], sign: Sign): Layout {
    const times = sign.tight ? sign.text : ` ${sign.text} `;
    const layouts = factorsOf(args).map((factor, index) =>
      this.write(factor, index === 0 ? precedenceOf(sign) : sign.right),
    );
    const parts = layouts.flatMap((layout, index) => {
      const previous = layouts[index - 1];
      if (previous === undefined) return [layout];
      const next = edgeOf(layout, 0);
      if (next === "") return [` ${sign.text} `, layout];
      return [this.style.juxtaposes && readsAsProduct(edgeOf(previous, -1), next) ? " " : times, layout];
    });
    return joined(parts, "");
  }
}

/** The factors of products that are nested in any way. */
function factorsOf(args: readonly Value[], factors: Value[] = []): Value[] {
  for (const factor of args) {
    const inner = argumentsOf(factor, "mul");
    if (inner && inner.length > 1) factorsOf(inner, factors);
    else factors.push(factor);
  }
  return factors;
}

/** The operator that stands around a selected part while it is printed. No language can spell it. */
export const SELECTION = "formula:selection";

/** Whether a space between these texts means multiplication: `f (x)` is a call, and `a -b` a difference. */
function readsAsProduct(before: string, after: string): boolean {
  if (/^(?:\\?left ?)?\(/.test(after)) return !/\p{L}[\d']*$/u.test(before.slice(-20));
  return /^[\p{L}\d.#[{\\√]/u.test(after);
}
