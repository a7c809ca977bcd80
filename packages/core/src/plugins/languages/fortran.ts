import { atom, ORDINARY_SIGNS, PRECEDENCE } from "@calc/core/formula";
import { isVector, rowsOf, type Value, vector } from "@calc/core/kit";
import { decimalNumber, type Operand } from "@calc/core/notation";
import { level, spelled } from "./language";
import { ELEMENTARY, programLanguage } from "./program";

/** The point in `1.EQ.2` belongs to the operator, and `D` marks the exponent of a double. */
const real: Operand = (parsing, start) => {
  const [text] = parsing.cursor.match(/(?:\d+(?:\.(?![a-z]{2,4}\.)\d*)?|\.\d+)(?:[ed][-+]?\d+)?(?![\d#:@])/iy) ?? [];
  return text === undefined ? undefined : decimalNumber(parsing, text.replace(/d/i, "e"), start);
};

const ITEM_BEFORE_COMMA = /(?:[^,/]|\/(?=\s*[\w.(])){0,999},/y;

/** The list `/1, 2, 3/` of a DATA statement. Its last item ends before any division. */
const dataList: Operand = (parsing) => {
  const { cursor } = parsing;
  if (!cursor.accept("/")) return undefined;
  const items: Value[] = [];
  do items.push(parsing.expression(cursor.peek(ITEM_BEFORE_COMMA) ? 0 : PRECEDENCE.quotient + 1));
  while (cursor.accept(","));
  cursor.close("/");
  return vector(items);
};

export const fortran = programLanguage({
  name: "fortran",
  signs: [
    { text: "**", name: "pow", left: 201, right: 200, tight: true },
    ...ORDINARY_SIGNS,
    ...level(160, { ".EQ.": "eq", ".NE.": "neq", ".LT.": "lt", ".GT.": "gt", ".LE.": "leq", ".GE.": "geq" }),
    ...level(160, { "==": "eq", "/=": "neq", "<": "lt", ">": "gt", "<=": "leq", ">=": "geq" }),
    { text: ".NOT.", name: "lnot", right: 121 },
    ...level(110, { ".AND.": "land" }),
    ...level(100, { ".OR.": "lor" }),
    { text: "=", name: "assign", left: 51, right: 50 },
  ],
  functions: {
    and: "iand",
    arccos: "acos",
    arccosh: "acosh",
    arcsin: "asin",
    arcsinh: "asinh",
    arctan: "atan",
    arctan2: "atan2",
    arctanh: "atanh",
    ceil: "ceiling",
    conj: "conjg",
    im: "aimag",
    ln: "log",
    lsh: "ishft",
    or: "ior",
    re: "real",
    round: "nint",
    trn: "transpose",
    trunc: "int",
    xor: "ieor",
  },
  forms: {
    ...ELEMENTARY,
    fact: spelled(1, (call, n) => call("gamma", call("add", n, 1))),
    idiv: spelled(2, (call, x, y) => call("floor", call("div", x, y))),
  },
  vectors: "[]",
  subscripts: ["(", ")"],
  caseless: true,
  truncates: true,
  looseMinus: true,
  operands: [real, dataList],
  leaf(printer, value) {
    if (!isVector(value)) return undefined;
    const rows = rowsOf(value);
    if (!rows) return atom("/", printer.list(value.items), "/");
    const columns = (rows[0] ?? []).map((_, index) => rows.map((row) => row[index] ?? 0));
    return atom("reshape([", printer.list(columns.flat()), `], [${rows.length}, ${columns.length}])`);
  },
});
