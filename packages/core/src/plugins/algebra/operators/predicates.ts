// Tests of how a formula is written, as the conditions of rewrite rules need them.
import { calcName, isFormula } from "@calc/core/formula";
import {
  defineOperator,
  isFloat,
  isInteger,
  isReal,
  isSymbol,
  isVector,
  type Operator,
  rowsOf,
  symbol,
  typeOf,
  type Value,
  vector,
} from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { truthOf } from "../canonical/logic";
import {
  contains,
  isLiteral,
  isScalar,
  isZero,
  looksNegative,
  partition,
  someNode,
  splitCoefficient,
  termsOf,
} from "../canonical/term";
import { coefficientsOf, degreeBound } from "../polynomials/coefficients";
import { ALGEBRAIC, simplify } from "../simplification/simplify";
import { algebraic } from "./algebraic";

/** Calc's numbers for the types. */
const TYPE_CODES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    boolean: 1,
    integer: 1,
    fraction: 2,
    float: 3,
    hms: 4,
    complex: 5,
    polar: 6,
    "error-form": 7,
    interval: 8,
    modulo: 9,
    date: 10,
    uinf: 12,
    symbol: 100,
    vector: 101,
  }),
);

const isEndless = (value: Value): boolean => (isFloat(value) && !value.isFinite()) || typeOf(value) === "uinf";

/** A test that has an answer only once the value has no variables left. */
function literally(test: (value: Value) => boolean) {
  return (_: Algebra, value: Value): boolean | undefined =>
    isLiteral(value) || isVector(value) ? test(value) : undefined;
}

/** A formula as `[a, b, x]`, for `a + b x`. Without `x`, a and b are numbers and x is what is left. */
function linearParts(algebra: Algebra, value: Value, x: Value | undefined, trivial: boolean): Value[] | undefined {
  if (x !== undefined) {
    const coefficients = degreeBound(value, x) <= 1 ? coefficientsOf(algebra, value, x) : undefined;
    const [offset = 0, slope = 0] = coefficients ?? [];
    return coefficients && (trivial || !isZero(slope)) ? [offset, slope, x] : undefined;
  }
  const [numbers, others] = partition(termsOf(value), isScalar);
  const [slope, rest] = splitCoefficient(algebra.sum(others));
  const idle = numbers.length === 0 && slope === 1;
  return others.length > 0 && (trivial || !idle) ? [algebra.sum(numbers), slope, rest] : undefined;
}

function linearity(suffix: string, trivial: boolean, remark: string): Operator[] {
  return [
    algebraic({
      name: `lin${suffix}`,
      effect: "formula part? -- parts",
      summary: `A formula of the form a + b x as the vector [a, b, x]${remark}.`,
      examples: { [`$(2 x + 3) lin${suffix}`]: "[3 2 $x]" },
      run(algebra, value, x) {
        const parts = linearParts(algebra, value, x, trivial);
        return parts && vector(parts);
      },
    }),
    algebraic({
      name: `islin${suffix}`,
      effect: "formula part? -- answer",
      summary: `Whether a formula has the form a + b x${remark}.`,
      examples: { [`$(x y - 2) $x islin${suffix}:2`]: "true" },
      run: (algebra, value, x) =>
        linearParts(algebra, value, x, trivial) ? true : x === undefined && isScalar(value) ? false : undefined,
    }),
  ];
}

export const predicateOperators: readonly Operator[] = [
  algebraic({
    name: "is_integer",
    names: { calc: "integer" },
    effect: "value -- answer",
    summary: "Whether a value is an integer.",
    examples: { "2.5 is_integer": "false" },
    run: literally(isInteger),
  }),
  algebraic({
    name: "is_real",
    names: { calc: "real" },
    effect: "value -- answer",
    summary: "Whether a value is an integer, a fraction or a finite float.",
    examples: { "2.5 is_real": "true" },
    run: literally((value) => isReal(value) && !isEndless(value)),
  }),
  algebraic({
    name: "is_constant",
    names: { calc: "constant" },
    effect: "value -- answer",
    summary: "Whether a value is made of finite numbers alone.",
    examples: { "[1 2] is_constant": "true" },
    run: literally((value) => isLiteral(value) && !someNode(value, isEndless)),
  }),
  algebraic({
    name: "is_variable",
    names: { calc: "variable" },
    effect: "value -- answer",
    summary: "Whether a value is a variable.",
    examples: { "$x is_variable": "true" },
    run: (_, value) => (isFormula(value) ? undefined : isSymbol(value) || isEndless(value)),
  }),
  algebraic({
    name: "nonvar",
    effect: "value -- answer",
    summary: "True if a value is no variable. For a variable it stays a formula.",
    examples: { "$(x + 1) nonvar": "true" },
    run: (_, value) => !isSymbol(value) || undefined,
  }),
  algebraic({
    name: "looks_negative",
    names: { calc: "negative" },
    effect: "value -- answer",
    summary: "Whether a value is written with a minus sign in front.",
    examples: { "$(-2 x) looks_negative": "true" },
    run: (_, value) => termsOf(value).length > 0 && termsOf(value).every(looksNegative),
  }),
  algebraic({
    name: "refers",
    effect: "formula part -- answer",
    summary: "Whether a variable, or any other part, occurs in a formula.",
    examples: { "$(x + sin(y)) $y refers": "true" },
    run: (_, value, part) => contains(value, part) || (isSymbol(value) ? undefined : false),
  }),
  algebraic({
    name: "istrue",
    effect: "formula -- answer",
    summary: "Whether a formula is certainly not zero.",
    examples: { "$(x = y) istrue": "false" },
    run: (algebra, value) => truthOf(algebra, simplify(algebra, value, ALGEBRAIC)) ?? false,
  }),
  defineOperator({
    name: "type_code",
    names: { calc: "typeof" },
    effect: "value -- code",
    summary: "Calc's number for the type of a value or, of a formula, the name of its operator.",
    examples: { "1/2 type_code": "2", "$(x + 1) type_code": "add" },
    run(math, value) {
      if (isFormula(value)) return symbol(calcName(value.operator, math.operators));
      if (typeOf(value) === "date" && Object.hasOwn(Object(value), "time")) return 11;
      return isEndless(value) ? 12 : rowsOf(value) ? 102 : (TYPE_CODES.get(typeOf(value)) ?? symbol(typeOf(value)));
    },
  }),
  ...linearity("", true, ""),
  ...linearity("nt", false, ", where b is not zero"),
];
