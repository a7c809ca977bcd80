// What the programming and computer algebra languages have in common.
import {
  atom,
  type Form,
  formula,
  lookUp,
  type Phrase,
  PRECEDENCE,
  Printer,
  phrase,
  type Sign,
  type Style,
} from "@calc/core/formula";
import { isComplex, isInteger, isReal, type Modes, type Value } from "@calc/core/kit";
import {
  brackets,
  calcSpelling,
  complexFormula,
  decimalNumber,
  type Grammar,
  leafPhrase,
  normalGrammar,
  number,
  type Operand,
  parentheses,
  reference,
  type Spelling,
  type Suffix,
} from "@calc/core/notation";
import { negate, sign } from "@calc/core/numbers";
import { keyOf, type Language, spelled } from "./language";
import { structureOf } from "./structure";

/** A function whose arguments are arranged in another way than in Calc. Each direction returns nothing to decline. */
export interface Shape {
  readonly calc: string;
  readonly name: string;
  write(args: readonly Value[], printer: Printer): readonly Value[] | undefined;
  read(args: readonly Value[]): readonly Value[] | undefined;
}

export interface Dialect {
  readonly name: string;
  readonly signs: readonly Sign[];
  /** The language's names, by Calc's. */
  readonly functions?: Readonly<Record<string, string>>;
  readonly variables?: Readonly<Record<string, string>>;
  readonly shapes?: readonly Shape[];
  readonly forms?: Readonly<Record<string, Form>>;
  readonly brackets?: readonly [string, string];
  readonly vectors: string;
  /** The brackets around a subscript. */
  readonly subscripts: readonly [string, string];
  readonly juxtaposes?: boolean;
  readonly caseless?: boolean;
  /** The name of the imaginary unit. Without one, complex numbers are pairs. */
  readonly unit?: string;
  /** Whether dividing two integers truncates, so that one of them must be written as a float. */
  readonly truncates?: boolean;
  /** Whether a negation ranks as a sum, because no two operators may stand in a row. */
  readonly looseMinus?: boolean;
  /** What stands before the digits of an integer, in each radix that the language has. */
  readonly radixes?: Readonly<Record<number, string>>;
  readonly spelling?: Partial<Spelling>;
  readonly operands?: readonly Operand[];
  /** Writes a leaf in a way of its own, or returns nothing. */
  leaf?(printer: Printer, value: Value): Phrase | undefined;
}

/** Numbers and vectors as a compiler or an interpreter reads them. */
const LITERAL_MODES: Partial<Modes> = {
  grouping: false,
  "decimal-comma": false,
  "decimal-point": ".",
  "leading-zeros": false,
  "twos-complement": false,
  "fraction-format": ":",
  "complex-format": "pair",
  "vector-commas": true,
  "matrix-brackets": "P",
  "display-strings": false,
};

/** Functions in terms of those that every numerical library has. */
export const ELEMENTARY: Readonly<Record<string, Form>> = {
  sec: spelled(1, (call, x) => call("div", 1, call("cos", x))),
  csc: spelled(1, (call, x) => call("div", 1, call("sin", x))),
  cot: spelled(1, (call, x) => call("div", call("cos", x), call("sin", x))),
  sech: spelled(1, (call, x) => call("div", 1, call("cosh", x))),
  csch: spelled(1, (call, x) => call("div", 1, call("sinh", x))),
  coth: spelled(1, (call, x) => call("div", 1, call("tanh", x))),
  log: (printer, args) =>
    spelled(1, (call, x) => call("ln", x))(printer, args) ??
    spelled(2, (call, x, base) => call("div", call("ln", x), call("ln", base)))(printer, args),
  nroot: spelled(2, (call, x, degree) => call("pow", x, call("div", 1, degree))),
  percent: spelled(1, (call, x) => call("div", x, 100)),
};

export function swapped(calc: string, name: string): Shape {
  const swap = (args: readonly Value[]): Value[] | undefined => (args.length === 2 ? args.toReversed() : undefined);
  return { calc, name, write: swap, read: swap };
}

function leafOf(dialect: Dialect): Style["leaf"] {
  const point = dialect.truncates ? "." : "";
  const spelling: Spelling = {
    ...calcSpelling,
    radix: (digits, radix) => dialect.radixes?.[radix] + digits,
    fraction: (top, bottom) => phrase(PRECEDENCE.quotient, top, point, "/", bottom),
    ...dialect.spelling,
  };
  return (printer, value) => {
    const radix = Number(printer.math.modes.radix ?? 10);
    const spellable = radix === 10 || dialect.spelling?.radix || (isInteger(value) && dialect.radixes?.[radix]);
    if (isReal(value) && !spellable) return new Printer(printer.style, printer.math.with({ radix: 10 })).phrase(value);
    if (dialect.looseMinus && isReal(value) && sign(value) < 0) return printer.phrase(formula("neg", [negate(value)]));
    const structure =
      isComplex(value) && dialect.unit ? complexFormula(value, dialect.unit) : structureOf(value, printer.math);
    if (structure !== undefined) return printer.phrase(structure);
    return (
      dialect.leaf?.(printer, value) ?? leafPhrase(printer, value, spelling, { brackets: dialect.vectors, flat: true })
    );
  };
}

function styleOf(dialect: Dialect): Style {
  const [open, close] = dialect.brackets ?? ["(", ")"];
  const [before, after] = dialect.subscripts;
  const identifier = (name: string): string =>
    dialect.juxtaposes ? name.replace(/[#_]/g, "$") : name.replaceAll("#", "_");
  const forms: Record<string, Form> = {
    subscr: (printer, [base, index]) =>
      base === undefined || index === undefined
        ? undefined
        : atom(printer.write(base, PRECEDENCE.atom), before, printer.write(index), after),
    div: (printer, [top, bottom]) =>
      dialect.truncates && isInteger(top) && isInteger(bottom)
        ? phrase(PRECEDENCE.quotient, `${top}./`, printer.write(bottom, PRECEDENCE.atom))
        : undefined,
    neg: (printer, [x]) =>
      dialect.looseMinus && x !== undefined
        ? phrase(PRECEDENCE.sum, "-", printer.write(x, PRECEDENCE.quotient))
        : undefined,
    ...dialect.forms,
  };
  return {
    signs: dialect.signs,
    juxtaposes: dialect.juxtaposes ?? false,
    forms,
    variable: (name) => lookUp(dialect.variables, name) ?? identifier(name),
    leaf: leafOf(dialect),
    call(printer, name, { args }) {
      for (const shape of dialect.shapes ?? []) {
        const arranged = shape.calc === name ? shape.write(args, printer) : undefined;
        if (arranged) return atom(shape.name, open, printer.list(arranged), close);
      }
      return atom(lookUp(dialect.functions, name) ?? identifier(name), open, printer.list(args), close);
    },
  };
}

function grammarOf(dialect: Dialect): Grammar {
  const [before, after] = dialect.subscripts;
  const subscript: Suffix = (parsing, base, start) => {
    if (before === "(" || !parsing.cursor.accept(before)) return undefined;
    return parsing.list(after).reduce((outer, index) => parsing.call("subscr", [outer, index], start), base);
  };
  const known = (table: Readonly<Record<string, string>> | undefined, name: string): string =>
    keyOf(table ?? {}, dialect.caseless ? name.toLowerCase() : name) ?? name.replace(/[_$]/g, "#");
  return {
    signs: dialect.signs,
    ignored: normalGrammar.ignored,
    name: dialect.juxtaposes ? /\p{L}[\p{L}\d$']*/uy : /[\p{L}_][\p{L}\d_']*/uy,
    factor: dialect.juxtaposes ? /[\p{L}\d({$]|\.\d/uy : undefined,
    brackets: dialect.brackets ?? ["(", ")"],
    operands: [...(dialect.operands ?? []), unsignedNumber, parentheses, brackets, reference],
    suffixes: [subscript],
    variable: (name) => known(dialect.variables, name),
    call(parsing, name, args, start) {
      for (const shape of dialect.shapes ?? []) {
        const arranged = shape.name === name ? shape.read(args) : undefined;
        if (arranged) return parsing.call(shape.calc, arranged, start);
      }
      const builtIn = dialect.caseless && name.length > 1 && parsing.reader.operators.find(name, "calc");
      return parsing.call(known(dialect.functions, builtIn ? name.toLowerCase() : name), args, start);
    },
  };
}

/** An underscore starts a name here, not a negative number, and the colon in `c ? 1:2` makes no fraction. */
const unsignedNumber: Operand = (parsing, start) => {
  const [digits] = parsing.cursor.match(/\d+(?=:)/y) ?? [];
  if (digits) return decimalNumber(parsing, digits, start);
  return parsing.cursor.sees("_") ? undefined : number(parsing, start);
};

export function programLanguage(dialect: Dialect): Language {
  const { name, caseless = false } = dialect;
  return { name, caseless, style: styleOf(dialect), grammar: grammarOf(dialect), modes: LITERAL_MODES };
}
