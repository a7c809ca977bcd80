import { atom, ORDINARY_SIGNS } from "@calc/core/formula";
import { isFloat } from "@calc/core/kit";
import { type Operand, radixNumber } from "@calc/core/notation";
import { level } from "./language";
import { ELEMENTARY, programLanguage } from "./program";

const hexadecimal: Operand = (parsing, start) =>
  parsing.cursor.match(/\$(?=[\da-f])/iy) ? radixNumber(parsing, 16, start) : undefined;

export const pascal = programLanguage({
  name: "pascal",
  signs: [
    { text: "not", name: "lnot", right: 1000 },
    ...ORDINARY_SIGNS,
    ...level(190, { div: "idiv", mod: "mod", and: "land", shl: "lsh", shr: "rsh" }),
    ...level(190, { and: "and" }),
    ...level(180, { or: "lor", xor: "xor" }),
    ...level(180, { or: "or" }),
    ...level(160, { "=": "eq", "<>": "neq", "<": "lt", ">": "gt", "<=": "leq", ">=": "geq" }),
    { text: ":=", name: "assign", left: 51, right: 50 },
  ],
  forms: ELEMENTARY,
  vectors: "[]",
  subscripts: ["[", "]"],
  caseless: true,
  looseMinus: true,
  radixes: { 16: "$" },
  operands: [hexadecimal],
  leaf({ math }, value) {
    // A point needs a digit after it.
    const text = isFloat(value) ? math.format(value) : "";
    return text.endsWith(".") ? atom(text, "0") : undefined;
  },
});
