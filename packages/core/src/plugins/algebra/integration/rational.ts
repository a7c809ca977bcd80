// Integrals of rational functions, by partial fractions.

import { isComplex, isFraction, type Value } from "@calc/core/kit";
import { toFloat } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { isRational, rational } from "../canonical/rational";
import {
  isNegativeNumber,
  isZero,
  looksNegative,
  operandOf,
  splitCoefficient,
  splitPower,
  termsOf,
} from "../canonical/term";
import { coefficientsOf, fromCoefficients } from "../polynomials/coefficients";
import { isRationalIn, type PartialFraction, partialFractions } from "../polynomials/partial-fractions";
import { divideTerms } from "../simplification/content";
import { numericRoots } from "../solving/numeric-roots";
import { everyOf, type Method, type Problem } from "./problem";
import { overQuadratic } from "./quadratic";

export const byPartialFractions: Method = (problem, integrand) => {
  const { algebra, x } = problem;
  if (!isRationalIn(integrand, x)) return undefined;
  const { polynomial, fractions } = partialFractions(algebra, integrand, x);
  const raised = fromCoefficients(algebra, [0, ...polynomial.map((each, at) => algebra.div(each, at + 1))], x);
  const others = everyOf(fractions, (fraction) => integrateFraction(problem, fraction));
  return others && algebra.add(raised, ...others);
};

function integrateFraction(problem: Problem, { numerator, base, count }: PartialFraction): Value | undefined {
  const { algebra, x } = problem;
  const coefficients = coefficientsOf(algebra, base, x) ?? [];
  if (coefficients.length === 3) return overQuadratic(problem, numerator, base, count);
  if (coefficients.length === 2) {
    const integral = count === 1 ? algebra.call("ln", base) : algebra.div(algebra.pow(base, 1 - count), 1 - count);
    return algebra.div(algebra.mul(numerator[0] ?? 0, integral), coefficients[1] ?? 1);
  }
  const lead = coefficients.at(-1) ?? 1;
  const monic = coefficients.map((each) => algebra.div(each, lead));
  const exact = radicalFactors(algebra, monic);
  const factors = exact ?? numericFactors(algebra, monic);
  if (!factors) return undefined;
  const below = [lead, ...factors.map((factor) => fromCoefficients(algebra, factor, x))].map((factor) =>
    algebra.pow(factor, -count),
  );
  const integral = problem.explore(algebra.mul(fromCoefficients(algebra, numerator, x), ...below));
  return exact || integral === undefined ? integral : rounded(algebra, integral);
}

/** The real factors of `x^3 + c` and of `x^4 + b x^2 + c`, each as its coefficients. */
function radicalFactors(algebra: Algebra, monic: readonly Value[]): Value[][] | undefined {
  const [c = 0, linear, b = 0, cubic] = monic;
  if (monic.length === 4 && isZero(linear) && isZero(b)) {
    const sign = looksNegative(c) ? -1 : 1;
    const root = algebra.mul(sign, algebra.pow(algebra.mul(sign, c), rational(1, 3)));
    return [
      [root, 1],
      [algebra.pow(root, 2), algebra.neg(root), 1],
    ];
  }
  if (monic.length !== 5 || !isZero(linear) || !isZero(cubic) || !isRational(b) || !isRational(c)) return undefined;
  const discriminant = algebra.sub(algebra.pow(b, 2), algebra.mul(4, c));
  if (!isNegativeNumber(discriminant))
    return [1, -1].map((sign) => [algebra.div(algebra.add(b, algebra.mul(sign, algebra.sqrt(discriminant))), 2), 0, 1]);
  const middle = algebra.sqrt(algebra.sub(algebra.mul(2, algebra.sqrt(c)), b));
  return [1, -1].map((sign) => [algebra.sqrt(c), algebra.mul(sign, middle), 1]);
}

function numericFactors(algebra: Algebra, monic: readonly Value[]): Value[][] | undefined {
  const { numbers } = algebra;
  if (!monic.every(isRational)) return undefined;
  return numericRoots(numbers, monic)?.flatMap((root) => {
    if (!isComplex(root)) return [[numbers.neg(root), 1]];
    return isNegativeNumber(root.im) ? [] : [[numbers.apply("abssqr", root), numbers.mul(-2, root.re), 1]];
  });
}

/** Approximate roots leave long fractions behind, which would pass for exact. */
function rounded(algebra: Algebra, value: Value): Value {
  const inner = operandOf(value, "ln");
  if (inner !== undefined) {
    const [lead] = splitCoefficient(termsOf(inner)[0] ?? 1);
    return algebra.call("ln", rounded(algebra, divideTerms(algebra, inner, lead)));
  }
  const [base, exponent] = splitPower(value);
  if (exponent !== 1) return algebra.pow(rounded(algebra, base), exponent);
  if (isFraction(value) || typeof value === "bigint" || (typeof value === "number" && Math.abs(value) > 1))
    return toFloat(algebra.math, value);
  return algebra.map(value, (part) => rounded(algebra, part));
}
