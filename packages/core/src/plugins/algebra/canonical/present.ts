// Writes values in canonical form as a person would: with differences, quotients and square roots.
import { argumentsOf, formula, isFormula } from "@calc/core/formula";
import { integer, isComplex, isFraction, isVector, symbol, type Value, vector } from "@calc/core/kit";
import type { Algebra } from "./algebra";
import { isReciprocal } from "./power";
import { denominatorOf, HALF, isRational, lcm } from "./rational";
import {
  EXP,
  factorsOf,
  I,
  isHeld,
  isNegativeNumber,
  isScalar,
  looksNegative,
  partition,
  same,
  splitPower,
} from "./term";

/** Longer sums and products are one formula with many arguments, so that they stay within the limit on nesting. */
const LONGEST_CHAIN = 100;

export function present(algebra: Algebra, value: Value): Value {
  if (value === EXP) return symbol("e");
  if (isVector(value)) return vector(value.items.map((item) => present(algebra, item)));
  if (!isFormula(value)) return value;
  algebra.math.charge(20);
  if (isHeld(value)) return value;
  if (value.operator === "add") return presentSum(algebra, value.args);
  if (value.operator === "mul" || argumentsOf(value, "pow")) return presentProduct(algebra, factorsOf(value));
  return formula(
    value.operator,
    value.args.map((part) => presentPart(algebra, part)),
  );
}

/** Inside a formula, a complex number is written like a coefficient. */
function presentPart(algebra: Algebra, value: Value): Value {
  return isComplex(value) ? presentProduct(algebra, [value]) : present(algebra, value);
}

function presentSum(algebra: Algebra, terms: readonly Value[]): Value {
  const [first = 0, second = 0] = terms;
  const swaps = terms.length === 2 && looksNegative(first) && !looksNegative(second);
  const [head = 0, ...tail] = swaps ? [second, first] : terms;
  const unsigned = (term: Value): Value => {
    const [coefficient = 1, ...rest] = factorsOf(term);
    return presentProduct(algebra, [algebra.numbers.neg(coefficient), ...rest]);
  };
  if (terms.length > LONGEST_CHAIN) {
    const signed = tail.map((term) =>
      looksNegative(term) ? formula("neg", [unsigned(term)]) : presentPart(algebra, term),
    );
    return formula("add", [presentPart(algebra, head), ...signed]);
  }
  return tail.reduce<Value>(
    (left, term) =>
      looksNegative(term) ? formula("sub", [left, unsigned(term)]) : formula("add", [left, presentPart(algebra, term)]),
    presentPart(algebra, head),
  );
}

function presentProduct(algebra: Algebra, all: readonly Value[]): Value {
  algebra.math.charge(10 + 10 * all.length);
  const first = all[0] ?? 1;
  if (!isScalar(first) && !all.some(isReciprocal)) return chain(all.map((factor) => presentFactor(algebra, factor)));
  const [coefficient, factors] = isScalar(first) ? [first, all.slice(1)] : [1, all];
  const [only] = factors;
  const divisor = hiddenDivisor(algebra, coefficient);
  if (only === undefined && divisor === 1) return coefficient;
  if (algebra.tolerant && algebra.symbolic && isComplex(coefficient) && coefficient.re === 0)
    return presentProduct(algebra, [coefficient.im, I, ...factors]);
  if (coefficient === 1 && only !== undefined && factors.length === 1 && !wantsQuotient(algebra, only))
    return presentFactor(algebra, only);

  // With matrices the order matters, so only the last factor can go below the line.
  const last = factors.at(-1);
  const inOrder = algebra.math.modes.matrix === "matrix";
  const [under, over] = partition(factors, (factor) => isReciprocal(factor) && (!inOrder || factor === last));
  const above = over.map((factor) => presentFactor(algebra, factor));
  const below = under.map(splitPower).map(([base, exponent]) => presentPower(algebra, base, algebra.neg(exponent)));

  let scale = coefficient;
  if (isFraction(coefficient) && splitsFraction(algebra, coefficient.numerator, above.length)) {
    scale = integer(coefficient.numerator);
    below.unshift(integer(coefficient.denominator));
  }
  if (divisor !== 1) {
    scale = algebra.numbers.mul(coefficient, divisor);
    below.unshift(divisor);
  }
  const [leader] = above;
  if (scale === -1 && leader !== undefined) above[0] = formula("neg", [leader]);
  else if (scale !== 1) above.unshift(scale);
  return below.length > 0 ? formula("div", [chain(above), chain(below)]) : chain(above);
}

/** The common denominator of an exact complex number. In a formula, `1/2j` would be read as `1 / (2j)`. */
function hiddenDivisor(algebra: Algebra, x: Value): Value {
  if (algebra.tolerant || !isComplex(x) || !isRational(x.re) || !isRational(x.im)) return 1;
  return integer(lcm(denominatorOf(x.re), denominatorOf(x.im)));
}

/** Calc's notation has fractions that can stand in front of a product, as in `2:3 x`. */
function splitsFraction(algebra: Algebra, numerator: bigint, factors: number): boolean {
  return !algebra.tolerant || (factors > 0 && (numerator === 1n || numerator === -1n));
}

/** Calc writes `1 / x` and `1 / sqrt(x)`, but `x^-2`. */
function wantsQuotient(algebra: Algebra, factor: Value): boolean {
  const [, exponent] = splitPower(factor);
  if (!isReciprocal(factor) || !isNegativeNumber(exponent)) return false;
  return !algebra.tolerant || exponent === -1 || same(algebra.neg(exponent), HALF);
}

function presentFactor(algebra: Algebra, factor: Value): Value {
  const args = argumentsOf(factor, "pow");
  return presentPower(algebra, args?.[0] ?? factor, args?.[1] ?? 1);
}

function presentPower(algebra: Algebra, base: Value, exponent: Value): Value {
  if (exponent === 1) return presentPart(algebra, base);
  if (base === EXP) return formula("exp", [presentPart(algebra, exponent)]);
  if (same(exponent, HALF)) return formula("sqrt", [presentPart(algebra, base)]);
  return formula("pow", [presentPart(algebra, base), presentPart(algebra, exponent)]);
}

function chain(factors: readonly Value[]): Value {
  if (factors.length > LONGEST_CHAIN) return formula("mul", factors);
  return factors.length === 0 ? 1 : factors.reduceRight((right, left) => formula("mul", [left, right]));
}
