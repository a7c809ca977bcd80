import {
  argumentsOf,
  atom,
  builder,
  formula,
  isFormula,
  joined,
  ORDINARY_SIGNS,
  PRECEDENCE,
  phrase,
} from "@calc/core/formula";
import { rowsOf, vector } from "@calc/core/kit";
import type { Operand } from "@calc/core/notation";
import { level, spelled } from "./language";
import { programLanguage, type Shape } from "./program";

const RANGE = 165;

/** `matrix([[1, 2], [3, 4]])` is its list of rows. */
const matrix: Operand = (parsing) => {
  if (!parsing.cursor.match(/matrix\s*\(/iy)) return undefined;
  const rows = parsing.expression();
  parsing.cursor.close(")");
  return rows;
};

/** A function whose variable and bounds form an equation, as in `sum(k, k = 1 .. n)`. */
function ranged(calc: string, name: string): Shape {
  return {
    calc,
    name,
    write([body = 0, variable = 0, ...ends], printer) {
      if (ends.length !== 2) return undefined;
      return [body, formula("eq", [variable, builder(printer.math)("intv", 3, ...ends)])];
    },
    read([body = 0, equation]) {
      const [variable, range] = argumentsOf(equation, "eq") ?? [];
      return variable !== undefined && isFormula(range) ? [body, variable, ...range.args.slice(1)] : undefined;
    },
  };
}

export const maple = programLanguage({
  name: "maple",
  signs: [
    { text: "!", name: "fact", left: 210 },
    { text: "^", name: "pow", left: 201, right: 200, tight: true },
    { text: "**", name: "pow", left: 201, right: 200, tight: true },
    ...ORDINARY_SIGNS,
    { text: "..", name: "intv", left: RANGE, right: RANGE + 1, before: [3] },
    ...level(160, { "=": "eq", "<>": "neq", "<": "lt", ">": "gt", "<=": "leq", ">=": "geq" }),
    ...level(130, { mod: "mod" }),
    { text: "not", name: "lnot", right: 121 },
    ...level(110, { and: "land" }),
    ...level(100, { or: "lor" }),
    { text: ":=", name: "assign", left: 51, right: 50 },
  ],
  functions: {
    arg: "argument",
    bern: "bernoulli",
    besJ: "BesselJ",
    besY: "BesselY",
    beta: "Beta",
    choose: "binomial",
    conj: "conjugate",
    deriv: "diff",
    dfact: "doublefactorial",
    gamma: "GAMMA",
    gcd: "igcd",
    idiv: "iquo",
    if: "ifelse",
    im: "Im",
    integ: "int",
    lcm: "ilcm",
    nroot: "surd",
    pgcd: "gcd",
    prime: "isprime",
    prod: "product",
    re: "Re",
    sign: "signum",
    trn: "transpose",
    vlen: "nops",
  },
  variables: { e: "E", i: "I", inf: "infinity", nan: "undefined", pi: "Pi", uinf: "infinity" },
  shapes: [
    ranged("integ", "int"),
    ranged("sum", "sum"),
    ranged("prod", "product"),
    { calc: "arctan2", name: "arctan", write: (args) => args, read: (args) => (args.length === 2 ? args : undefined) },
  ],
  forms: {
    // Maple's powers do not group either way.
    pow: (printer, operands) =>
      phrase(
        PRECEDENCE.power,
        joined(
          operands.map((operand) => printer.write(operand, PRECEDENCE.power + 1)),
          "^",
        ),
      ),
    intv: (printer, [, low, high]) =>
      low === undefined || high === undefined
        ? undefined
        : phrase(RANGE, printer.write(low, RANGE + 1), " .. ", printer.write(high, RANGE + 1)),
    log: spelled(2, (call, x, base) => call("div", call("ln", x), call("ln", base))),
    percent: spelled(1, (call, x) => call("div", x, 100)),
  },
  vectors: "[]",
  subscripts: ["[", "]"],
  unit: "i",
  looseMinus: true,
  operands: [matrix],
  leaf(printer, value) {
    const rows = rowsOf(value);
    return rows ? atom("matrix([", printer.list(rows.map(vector)), "])") : undefined;
  },
});
