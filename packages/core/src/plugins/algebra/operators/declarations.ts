import { defineOperator, isReal, type Operator, symbol, type Value, vector } from "@calc/core/kit";
import { INFINITY } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { isScalar, same } from "../canonical/term";
import { DECLARATIONS, declarationOf, listOf } from "../knowledge/declarations";
import {
  imaginary,
  natural,
  numericallyWhole,
  type Property,
  parity,
  ratio,
  scalar,
  throughout,
  whole,
  within,
} from "../knowledge/properties";
import { NEGATIVE, NONNEGATIVE, NONREAL, NONZERO, POSITIVE, REAL, signsOf, ZERO } from "../knowledge/signs";
import { algebraic } from "./algebraic";

/** The name, what it asks, a formula of which that is true when n is a positive integer, and the test. */
const QUESTIONS: readonly (readonly [string, string, string, Property])[] = [
  ["dint", "an integer", "2 n - 3", throughout(whole)],
  ["dnumint", "an integer or a whole float", "n + 1.0", throughout(numericallyWhole)],
  ["dnatnum", "an integer that is not negative", "n^2", throughout(natural)],
  ["drat", "rational", "n / 2", throughout(ratio)],
  ["dreal", "real", "sin(n)", throughout(within(REAL))],
  ["dimag", "imaginary", "n i", throughout(imaginary)],
  ["dpos", "positive", "n + 1", throughout(within(POSITIVE))],
  ["dneg", "negative", "-n", throughout(within(NEGATIVE))],
  ["dnonneg", "real and not negative", "abs(x)", throughout(within(NONNEGATIVE))],
  ["dnonzero", "not zero", "exp(x)", throughout(within(NONZERO))],
  ["deven", "an even integer", "2 n", throughout(parity(0))],
  ["dodd", "an odd integer", "2 n + 1", throughout(parity(1))],
  ["dscalar", "no vector", "2 n", scalar],
];

function rangeOf(algebra: Algebra, value: Value): Value | undefined {
  const declared = declarationOf(algebra, value)?.range ?? [];
  if (declared.length > 0) return declared.length === 1 ? declared[0] : vector(declared);
  const signs = signsOf(algebra, value);
  if (signs & NONREAL) return undefined;
  if (isScalar(value)) return isReal(value) ? algebra.call("intv", 3, value, value) : value;
  const [low, high] = [signs & NEGATIVE ? algebra.neg(INFINITY) : 0, signs & POSITIVE ? INFINITY : 0];
  if (signs & ZERO) return algebra.call("intv", 3, low, high);
  const [below, above] = [algebra.call("intv", 2, low, 0), algebra.call("intv", 1, 0, high)];
  return signs === NEGATIVE ? below : signs === POSITIVE ? above : vector([below, above]);
}

export const declarationOperators: readonly Operator[] = [
  defineOperator({
    name: "declare",
    effect: "variable:name kinds? --",
    summary:
      "Says what a variable stands for: kinds such as $int, $real and $pos, and intervals. Without them, forgets it.",
    examples: { "$x $pos declare $(sqrt(x^2)) simplify": "x" },
    takes: () => 2,
    control(machine, name, kinds) {
      const variable = symbol(name);
      const rows = listOf(machine.variable(DECLARATIONS)).flatMap((row) => {
        const [subjects, specifier] = listOf(row);
        const others = listOf(subjects).filter((subject) => !same(subject, variable));
        if (specifier === undefined || others.length === 0) return [];
        return [others.length === listOf(subjects).length ? row : vector([vector(others), specifier])];
      });
      machine.assign(DECLARATIONS, vector(kinds === undefined ? rows : [...rows, vector([variable, kinds])]), "global");
    },
  }),
  ...QUESTIONS.map(([name, quality, example, property]) =>
    algebraic({
      name,
      effect: "formula -- answer",
      summary: `Whether a formula is ${quality}, by the declarations. It stays a formula if that cannot be told.`,
      examples: { [`$n [$int $pos] declare $(${example}) ${name}`]: "true" },
      run: property,
    }),
  ),
  algebraic({
    name: "drange",
    effect: "formula -- set",
    summary: "The real values that a formula may have, by the declarations.",
    examples: { "$(abs(x)) drange": "[0 .. inf]" },
    run: rangeOf,
  }),
];
