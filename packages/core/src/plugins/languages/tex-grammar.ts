// Reads the math mode of both plain TeX and LaTeX.
import { argumentsOf, PRECEDENCE, type Sign } from "@calc/core/formula";
import { symbol, type Value, vector } from "@calc/core/kit";
import {
  brackets,
  type Grammar,
  number,
  type Operand,
  type Parsing,
  parentheses,
  reference,
} from "@calc/core/notation";
import { keyOf, level } from "./language";
import { braces, enclosed, UPRIGHT } from "./typeset";

export const TEX_SIGNS: readonly Sign[] = [
  { text: "_", name: "subscr", left: 1200, right: 1201 },
  { text: "\\%", name: "percent", left: 1100 },
  { text: "\\lnot", name: "lnot", right: 1000 },
  { text: "\\neg", name: "lnot", right: 1000 },
  { text: "!!", name: "dfact", left: 210 },
  { text: "!", name: "fact", left: 210 },
  { text: "^", name: "pow", left: 201, right: 200 },
  { text: "-", name: "neg", right: 197 },
  ...["\\times", "\\cdot", "\\*", "*"].map((text) => ({ text, name: "mul", left: 196, right: 195 })),
  ...level(190, { "/": "div", "\\div": "div", "\\bmod": "mod", "\\mod": "mod" }),
  ...level(190, { "\\bmod": "makemod" }),
  ...level(180, { "+": "add", "-": "sub" }),
  ...level(175, { "\\pm": "sdev" }),
  ...level(160, { "=": "eq", "\\neq": "neq", "<": "lt", ">": "gt", "\\leq": "leq", "\\geq": "geq" }),
  ...level(160, { "\\ne": "neq", "\\le": "leq", "\\ge": "geq", "<=": "leq", ">=": "geq" }),
  ...level(110, { "\\land": "land", "\\wedge": "land" }),
  ...level(100, { "\\lor": "lor", "\\vee": "lor" }),
  { text: "?", name: "if", left: 91, right: 90 },
  { text: "\\gets", name: "assign", left: 51, right: 50 },
  { text: ":=", name: "assign", left: 51, right: 50 },
  ...level(45, { "::": "condition" }),
  ...level(40, { "\\to": "evalto" }),
  { text: "\\to", name: "evalto", left: 40 },
  ...level(20, { "\\over": "div", "\\choose": "choose" }),
];

export const FENCES: Readonly<Record<string, readonly [string, string]>> = {
  abs: ["|", "|"],
  floor: ["\\lfloor", "\\rfloor"],
  ceil: ["\\lceil", "\\rceil"],
};

export const ACCENTS: Readonly<Record<string, string>> = {
  ...{ acute: "\\acute", bar: "\\bar", breve: "\\breve", check: "\\check", dot: "\\dot", dotdot: "\\ddot" },
  ...{ grave: "\\grave", hat: "\\hat", tilde: "\\tilde", under: "\\underline", Vec: "\\vec" },
};

/** Spacing, sizes and fonts. The `\,` before an integral's `dx` ends its integrand, so it is kept. */
const IGNORED =
  /[\s~]+|%.*|\\(?!,d)[,>:;! ]|\\(?:hbox|mbox|text|mathrm|operatorname|left|right|[Bb]igg?[lr]?|q?quad|hfill?|(?:display|text|script|scriptscript)style|(?:d|t|s|ss)size|rm|bf|it|sl|roman|bold|italic|slanted|[cC]al|mit|Bbb|frak|goth|evalto|limits)(?![A-Za-z])/y;

/** A command's argument: a group, a digit or a name. */
function argument(parsing: Parsing): Value {
  const [digit] = parsing.cursor.match(/\d/y) ?? [];
  return digit ? Number(digit) : parsing.expression(PRECEDENCE.atom);
}

function bound(parsing: Parsing, mark: string): Value[] {
  return parsing.cursor.accept(mark) ? [argument(parsing)] : [];
}

type Command = (parsing: Parsing, start: number) => Value;

function ofTwo(name: string): Command {
  return (parsing, start) => parsing.call(name, [argument(parsing), argument(parsing)], start);
}

function iterated(name: string): Command {
  return (parsing, start) => {
    const range = [
      ...bound(parsing, "_").flatMap((below) => argumentsOf(below, "eq") ?? [below]),
      ...bound(parsing, "^"),
    ];
    return parsing.call(name, [parsing.expression(PRECEDENCE.quotient), ...range], start);
  };
}

function matrix(parsing: Parsing, end: RegExp): Value {
  const { cursor } = parsing;
  const rows: Value[] = [];
  while (!cursor.match(end) && !cursor.finished) {
    const items = [parsing.expression()];
    while (cursor.accept("&")) items.push(parsing.expression());
    rows.push(vector(items));
    if (!cursor.match(/\\\\|\\cr\b/y) && !cursor.peek(end) && !cursor.finished)
      throw cursor.expected("the end of a row");
  }
  return vector(rows);
}

const braced: Command = (parsing) => {
  parsing.cursor.expect("{");
  return matrix(parsing, /\}/y);
};

const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ...["frac", "dfrac", "tfrac"].map((name) => [name, ofTwo("div")] as const),
  ...["binom", "dbinom", "tbinom"].map((name) => [name, ofTwo("choose")] as const),
  ...["matrix", "pmatrix", "bmatrix"].map((name) => [name, braced] as const),
  ["sum", iterated("sum")],
  ["prod", iterated("prod")],
  [
    "begin",
    (parsing) => {
      if (!parsing.cursor.match(/\{(?:small|[pbBvV])?matrix\}/y)) throw parsing.cursor.expected("a matrix environment");
      return matrix(parsing, /\\end\{\w*\}/y);
    },
  ],
  [
    "sqrt",
    (parsing, start) => {
      const degree = parsing.cursor.accept("[") ? parsing.list("]") : [];
      return parsing.call(degree.length > 0 ? "nroot" : "sqrt", [argument(parsing), ...degree], start);
    },
  ],
  [
    "root",
    (parsing, start) => {
      const degree = parsing.expression();
      parsing.cursor.expect("\\of");
      return parsing.call("nroot", [argument(parsing), degree], start);
    },
  ],
  [
    "int",
    (parsing, start) => {
      const bounds = [...bound(parsing, "_"), ...bound(parsing, "^")];
      const body = parsing.expression();
      const [, name] = parsing.cursor.match(/(?:\\,)?d\\?([A-Za-z]+)/y) ?? [];
      if (!name) throw parsing.cursor.expected('"\\,dx"');
      return parsing.call("integ", [body, symbol(name), ...bounds], start);
    },
  ],
]);

/** `\sin{x}`, `\sin x`, `\sin(x)`, `\sin^2 x` and `\log_2 x`. */
function upright(parsing: Parsing, name: string, start: number): Value {
  const base = name === "log" ? bound(parsing, "_") : [];
  const power = bound(parsing, "^");
  const { cursor } = parsing;
  const args = cursor.accept("(")
    ? parsing.list(")")
    : [parsing.expression(cursor.sees("{") ? PRECEDENCE.atom : PRECEDENCE.negation)];
  const call = parsing.call(
    name === "log" && args.length + base.length === 1 ? "log10" : name,
    [...args, ...base],
    start,
  );
  return power.length > 0 ? parsing.call("pow", [call, ...power], start) : call;
}

const command: Operand = (parsing, start) => {
  const { cursor } = parsing;
  const [word = "", name = ""] = cursor.peek(/\\([A-Za-z]+)/y) ?? [];
  const [known, accent] = [COMMANDS.get(name), keyOf(ACCENTS, word)];
  if (!known && !accent && name !== "log" && !UPRIGHT.includes(name)) return undefined;
  cursor.accept(word);
  if (accent) return parsing.call(accent, [argument(parsing)], start);
  return known ? known(parsing, start) : upright(parsing, name, start);
};

/** `\hbox{name}(x)` is a call. The command itself has been skipped. */
const boxedCall: Operand = (parsing, start) => {
  const [, name] =
    parsing.cursor.match(/(?<=\\(?:[hm]box|text|mathrm|operatorname))\{(\p{L}[\p{L}\d']*)\}(?:\\left)?\(/uy) ?? [];
  return name === undefined ? undefined : parsing.call(name, parsing.list(")"), start);
};

const fence: Operand = (parsing, start) => {
  const [name, marks] = Object.entries(FENCES).find(([, [open]]) => parsing.cursor.accept(open)) ?? [];
  return name && marks ? parsing.call(name, [enclosed(parsing, marks[1])], start) : undefined;
};

function unescaped(name: string): string {
  return name.replaceAll("\\", "");
}

export const texGrammar: Grammar = {
  signs: TEX_SIGNS,
  ignored: IGNORED,
  name: /\\[A-Za-z]+'*|\p{L}(?:[\p{L}\d']|\\#)*/uy,
  factor: /[\p{L}\d([{$]|\.\d|(?<=\\left)\||\\(?!(?:rfloor|rceil|cr|end|ldots|of)\b)[A-Za-z]/uy,
  brackets: ["(", ")"],
  operands: [boxedCall, braces, fence, command, number, parentheses, brackets, reference],
  variable: (name) => (name === "\\infty" ? "inf" : unescaped(name)),
  call: (parsing, name, args, start) => parsing.call(name === "\\Gamma" ? "gamma" : unescaped(name), args, start),
};
