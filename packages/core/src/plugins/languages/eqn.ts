// The language of troff's preprocessor for equations, in which spaces separate words and braces group them.
import {
  argumentsOf,
  atom,
  CALC_SIGNS,
  type Form,
  joined,
  type Layout,
  PRECEDENCE,
  type Printer,
  phrase,
  row,
  type Sign,
  type Style,
} from "@calc/core/formula";
import { isComplex, isSymbol, isVector, rowsOf, symbol, type Value, vector } from "@calc/core/kit";
import {
  brackets,
  complexFormula,
  type Grammar,
  isNotated,
  leafPhrase,
  normalGrammar,
  number,
  type Operand,
  parentheses,
  reference,
  type Spelling,
  type Suffix,
} from "@calc/core/notation";
import { keyOf, type Language, level } from "./language";
import { structureOf } from "./structure";

import { braces, enclosed, isSimple, UPRIGHT } from "./typeset";

/** Below a power, so that a quotient or `sin~{x}` gets parentheses as its base. */
const OPEN = PRECEDENCE.power;

const ACCENTS: Readonly<Record<string, string>> = {
  ...{ bar: "bar", dot: "dot", dotdot: "dotdot", dyad: "dyad", hat: "hat", Prime: "prime", tilde: "tilde" },
  ...{ under: "under", Vec: "vec" },
};

const SIGNS: readonly Sign[] = [
  { text: "sub", name: "subscr", left: 1200, right: 1201 },
  { text: "sup", name: "pow", left: 201, right: 200 },
  { text: "sqrt", name: "sqrt", right: 200 },
  ...level(198, { over: "div" }),
  { text: "times", name: "mul", left: 196, right: 195 },
  { text: "cdot", name: "mul", left: 196, right: 195 },
  ...level(175, { "+-": "sdev" }),
  { text: "<-", name: "assign", left: 51, right: 50 },
  ...level(40, { "->": "evalto" }),
  ...CALC_SIGNS.filter(({ name }) => !["pow", "subscr", "vconcat", "idiv", "makemod"].includes(name)),
];

/** In braces unless it is one word. */
function word(layout: Layout): Layout {
  return typeof layout === "string" && !layout.includes(" ") ? layout : row("{", layout, "}");
}

function parenthesized(layout: Layout): Layout {
  const tall = typeof layout === "string" && / over |matrix /.test(layout);
  return tall ? row("left ( ", layout, " right )") : row("( ", layout, " )");
}

function scripted(keyword: string, precedence: number): Form {
  return (printer, [base, script]) => {
    if (base === undefined || script === undefined) return undefined;
    return phrase(precedence, word(printer.write(base, precedence + 1)), ` ${keyword} `, word(printer.write(script)));
  };
}

function fenced(open: string, close: string): Form {
  return (printer, args) => (args.length === 1 ? atom(open, printer.list(args), close) : undefined);
}

/** A root or a power binds more tightly than `over`, and needs no braces beside it. */
function term(printer: Printer, value: Value): Layout {
  return argumentsOf(value, "sqrt") || argumentsOf(value, "pow") ? printer.write(value) : word(printer.write(value));
}

function over(top: Layout, bottom: Layout): ReturnType<typeof phrase> {
  return phrase(OPEN, word(top), " over ", word(bottom));
}

const forms: Record<string, Form> = {
  pow: scripted("sup", OPEN),
  subscr: scripted("sub", PRECEDENCE.factorial),
  div: (printer, [top, bottom]) =>
    top === undefined || bottom === undefined
      ? undefined
      : phrase(OPEN, term(printer, top), " over ", term(printer, bottom)),
  sqrt: (printer, args) => phrase(OPEN, "sqrt ", word(printer.list(args))),
  abs: fenced("| ", " |"),
  // A Greek letter is only recognized as a word of its own.
  neg: (printer, [x]) => {
    const operand = printer.write(x ?? 0, PRECEDENCE.negation);
    return phrase(PRECEDENCE.negation, typeof operand === "string" && /^[a-z]{2}/i.test(operand) ? "- " : "-", operand);
  },
  floor: fenced("left floor ", " right floor"),
  ceil: fenced("left ceiling ", " right ceiling"),
  intv: (printer, [mask, ...ends]) =>
    typeof mask === "number"
      ? atom(mask & 2 ? "[ " : "( ", printer.list(ends, " ... "), mask & 1 ? " ]" : " )")
      : undefined,
};

const spelling: Spelling = {
  radix: (digits, radix) => `roman "${digits}" sub ${radix}`,
  scientific: (mantissa, exponent, radix) => phrase(PRECEDENCE.product, mantissa, ` times ${radix} sup ${exponent}`),
  fraction: over,
};

function primed(name: string): string {
  return name.replaceAll("'", " prime");
}

function matrixOf(printer: Printer, rows: readonly (readonly Value[])[]): Layout {
  const kind = `${String(printer.math.modes["matrix-justify"]).charAt(0)}col { `;
  const columns = (rows[0] ?? []).map((_, index) =>
    row(
      kind,
      printer.list(
        rows.map((items) => items[index] ?? 0),
        " above ",
      ),
      " }",
    ),
  );
  return row("matrix { ", joined(columns, " "), " }");
}

const style: Style = {
  signs: SIGNS,
  juxtaposes: true,
  forms,
  parenthesize: parenthesized,
  variable: (name) => (name === "uinf" ? "inf" : primed(name)),
  call(printer, name, { args }) {
    const [only] = args.length === 1 ? args : [];
    if (only !== undefined && Object.hasOwn(ACCENTS, name)) return atom(word(printer.write(only)), ` ${ACCENTS[name]}`);
    const head = name === "gamma" ? "GAMMA" : primed(name).replace(/^arc(?=(sin|cos|tan)h?$)/, "arc ");
    if (only !== undefined && UPRIGHT.includes(name) && isSimple(only))
      return phrase(OPEN, head, "~{", printer.write(only), "}");
    return atom(head, " ", parenthesized(printer.list(args, " , ")));
  },
  leaf(printer, value) {
    const rows = rowsOf(value);
    if (rows) return atom(matrixOf(printer, rows));
    if (isVector(value)) return atom("[ ", printer.list(value.items, " , "), " ]");
    const structure = isComplex(value) ? complexFormula(value, "i") : structureOf(value, printer.math);
    if (structure !== undefined) return printer.phrase(structure);
    if (isNotated(value)) return leafPhrase(printer, value, spelling);
    return atom(`roman "${printer.math.format(value).replace(/["\\]/g, (mark) => (mark === '"' ? "\\(dq" : "\\e"))}"`);
  },
};

const FENCES: readonly (readonly [name: string, open: string, close: string])[] = [
  ["abs", "|", "|"],
  ["floor", "floor", "floor"],
  ["ceil", "ceiling", "ceiling"],
  ["ceil", "ceil", "ceil"],
];

const fence: Operand = (parsing, start) => {
  const { cursor } = parsing;
  // Without "left", floor is a function like any other.
  const [name, , close] =
    FENCES.find(([, open]) => (open === "|" || cursor.text.endsWith("left ", start)) && cursor.accept(open)) ?? [];
  return name && close ? parsing.call(name, [enclosed(parsing, close)], start) : undefined;
};

const quotation: Operand = (parsing) => (parsing.cursor.accept('"') ? enclosed(parsing, '"') : undefined);

const matrix: Operand = (parsing) => {
  const { cursor } = parsing;
  if (!cursor.match(/matrix\s*\{/y)) return undefined;
  const rows: Value[][] = [];
  while (cursor.match(/[lcr]col\s*\{/y)) {
    let index = 0;
    do {
      rows[index] ??= [];
      rows[index++]?.push(parsing.expression());
    } while (cursor.accept("above"));
    cursor.close("}");
  }
  cursor.close("}");
  return vector(rows.map(vector));
};

/** `sin~{x}`, `arc sin ( x )`, `f prime ( x )` and `f{left ( x , y right )}`. */
const application: Operand = (parsing, start) => {
  const { cursor } = parsing;
  const [, arc, written, primes = "", open] =
    cursor.match(
      /(arc\s+)?(?!sqrt\b|(?<=left\s)(?:floor|ceil))([A-Za-z]\w*)((?:\s+prime\b)*)\s*(~\s*\{|\{\s*left\s*\(|(?:left\s*)?\()/y,
    ) ?? [];
  if (!written || !open) return undefined;
  const args = parsing.list(open.endsWith("(") ? ")" : "}");
  if (open.startsWith("{")) cursor.close("}");
  const name = written === "GAMMA" ? "gamma" : (arc ? "arc" : "") + written + primes.replace(/\s+prime/g, "'");
  return parsing.call(name, args, start);
};

const accent: Suffix = (parsing, operand, start) => {
  const name = keyOf(ACCENTS, parsing.cursor.peek(/[a-z]+\b/y)?.[0] ?? "");
  if (!name) return undefined;
  parsing.cursor.match(/[a-z]+/y);
  return name === "Prime" && isSymbol(operand) ? symbol(`${operand.name}'`) : parsing.call(name, [operand], start);
};

const grammar: Grammar = {
  signs: SIGNS,
  ignored: /[\s~^]+|(?:left|right|mark|lineup|roman|italic|bold|fat|evalto)\b|(?:size|font|up|down|fwd|back)\s+\S+/y,
  name: normalGrammar.name,
  factor: /(?!above\b|(?<=right\s)(?:floor|ceil))[\p{L}\d([{$]|\.\d/uy,
  brackets: normalGrammar.brackets,
  operands: [braces, fence, quotation, matrix, application, number, parentheses, brackets, reference],
  suffixes: [accent],
};

export const eqn: Language = {
  name: "eqn",
  style,
  grammar,
};
