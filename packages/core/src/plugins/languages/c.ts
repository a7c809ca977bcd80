import { ORDINARY_SIGNS, PRECEDENCE, phrase } from "@calc/core/formula";
import { type Operand, radixNumber } from "@calc/core/notation";
import { level, spelled } from "./language";
import { ELEMENTARY, programLanguage } from "./program";

const prefixedInteger: Operand = (parsing, start) => {
  const [prefix] = parsing.cursor.match(/0x|0b(?=[01])|0(?=\d+(?![\d.e]))/iy) ?? [];
  return prefix === undefined
    ? undefined
    : radixNumber(parsing, { "0x": 16, "0b": 2 }[prefix.toLowerCase()] ?? 8, start);
};

/** C99, with the names of <math.h> and <complex.h>. */
export const c = programLanguage({
  name: "c",
  signs: [
    { text: "!", name: "lnot", right: 1000 },
    { text: "~", name: "not", right: 1000 },
    ...ORDINARY_SIGNS,
    ...level(190, { "%": "mod" }),
    ...level(170, { "<<": "lsh", ">>": "rsh" }),
    ...level(160, { "<": "lt", ">": "gt", "<=": "leq", ">=": "geq" }),
    ...level(150, { "==": "eq", "!=": "neq" }),
    ...level(140, { "&": "and" }),
    ...level(130, { "^": "xor" }),
    ...level(120, { "|": "or" }),
    ...level(110, { "&&": "land" }),
    ...level(100, { "||": "lor" }),
    { text: "?", name: "if", left: 91, right: 90 },
    { text: "=", name: "assign", left: 51, right: 50 },
  ],
  functions: {
    abs: "fabs",
    arccos: "acos",
    arccosh: "acosh",
    arcsin: "asin",
    arcsinh: "asinh",
    arctan: "atan",
    arctan2: "atan2",
    arctanh: "atanh",
    arg: "carg",
    gamma: "tgamma",
    im: "cimag",
    ln: "log",
    lnp1: "log1p",
    max: "fmax",
    min: "fmin",
    re: "creal",
  },
  variables: { pi: "M_PI", e: "M_E", inf: "INFINITY", nan: "NAN" },
  forms: {
    ...ELEMENTARY,
    fact: spelled(1, (call, n) => call("gamma", call("add", n, 1))),
    idiv: spelled(2, (call, x, y) => call("floor", call("div", x, y))),
    // Two minus signs in a row are the decrement operator.
    neg: (printer, [x]) =>
      x === undefined ? undefined : phrase(PRECEDENCE.negation, "-", printer.write(x, PRECEDENCE.power)),
  },
  vectors: "{}",
  subscripts: ["[", "]"],
  unit: "I",
  truncates: true,
  radixes: { 8: "0", 16: "0x" },
  operands: [prefixedInteger],
});
