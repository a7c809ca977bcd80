// The simplifications of functions that go beyond the default ones.
import { argumentsOf } from "@calc/core/formula";
import { isFraction, isInteger, isReal, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { halfTurn, isEuler } from "../canonical/functions";
import { HALF, isRational, magnitude, rational } from "../canonical/rational";
import type { Rules } from "../canonical/rules";
import {
  EXP,
  factorsOf,
  I,
  isScalar,
  isSum,
  looksNegative,
  operandOf,
  PI,
  partition,
  same,
  splitPower,
  termsOf,
} from "../canonical/term";
import { isKnown, isWhole, NEGATIVE, POSITIVE } from "../knowledge/signs";
import { Table } from "../patterns/table";
import { divideTerms, numericContent } from "./content";

/** What always holds. */
export const IDENTITIES = new Table({
  "sin(asin(x))": "x",
  "sin(acos(x))": "sqrt(1 - x^2)",
  "sin(atan(x))": "x / sqrt(x^2 + 1)",
  "cos(acos(x))": "x",
  "cos(asin(x))": "sqrt(1 - x^2)",
  "cos(atan(x))": "1 / sqrt(x^2 + 1)",
  "tan(atan(x))": "x",
  "tan(asin(x))": "x / sqrt(1 - x^2)",
  "tan(acos(x))": "sqrt(1 - x^2) / x",
  "sec(acos(x))": "1 / x",
  "sec(asin(x))": "1 / sqrt(1 - x^2)",
  "sec(atan(x))": "sqrt(x^2 + 1)",
  "csc(asin(x))": "1 / x",
  "csc(acos(x))": "1 / sqrt(1 - x^2)",
  "csc(atan(x))": "sqrt(x^2 + 1) / x",
  "cot(atan(x))": "1 / x",
  "cot(asin(x))": "sqrt(1 - x^2) / x",
  "cot(acos(x))": "x / sqrt(1 - x^2)",
  "sinh(asinh(x))": "x",
  "sinh(acosh(x))": "sqrt(x - 1) * sqrt(x + 1)",
  "sinh(atanh(x))": "x / sqrt(1 - x^2)",
  "cosh(acosh(x))": "x",
  "cosh(asinh(x))": "sqrt(x^2 + 1)",
  "cosh(atanh(x))": "1 / sqrt(1 - x^2)",
  "tanh(atanh(x))": "x",
  "tanh(asinh(x))": "x / sqrt(x^2 + 1)",
  "tanh(acosh(x))": "sqrt(x - 1) * sqrt(x + 1) / x",
  "exp(asinh(x))": "x + sqrt(x^2 + 1)",
  "exp(acosh(x))": "x + sqrt(x - 1) * sqrt(x + 1)",
  "exp(atanh(x))": "(x + 1) / sqrt(1 - x^2)",
  "10^log10(x)": "x",
  "b^log(x, b)": "x",
  "erf(conj(x))": "conj(erf(x))",
  "erfc(conj(x))": "conj(erfc(x))",
});

/** What holds when all the variables are real. */
export const REAL_IDENTITIES = new Table({
  "asinh(sinh(x))": "x",
  "atanh(tanh(x))": "x",
  "acosh(cosh(x))": "abs(x)",
  "log10(10^x)": "x",
  "log2(2^x)": "x",
});

/** What holds only where the functions are at their principal values. `h` is a half turn. */
export const PRINCIPAL_IDENTITIES = new Table({
  "asin(sin(x))": "x",
  "acos(cos(x))": "x",
  "atan(tan(x))": "x",
  "asin(cos(x))": "h / 2 - x",
  "acos(sin(x))": "h / 2 - x",
  "asinh(sinh(x))": "x",
  "acosh(cosh(x))": "x",
  "atanh(tanh(x))": "x",
  "ln(exp(x))": "x",
  "log10(10^x)": "x",
  "log(b^x, b)": "x",
  "sqrt(1 - sin(x)^2)": "cos(x)",
  "sqrt(1 - cos(x)^2)": "sin(x)",
  "sqrt(1 + tan(x)^2)": "sec(x)",
  "sqrt(1 + cot(x)^2)": "csc(x)",
  "sqrt(1 + sinh(x)^2)": "cosh(x)",
  "sqrt(cosh(x)^2 - 1)": "sinh(x)",
  "(x^a)^b": "x^(a * b)",
});

/** Takes logarithms and multiples of `pi i` out of an exponent: `exp(2 ln(x) + y)` is `x^2 exp(y)`. */
function exponential(algebra: Algebra, base: Value, exponent: Value): Value | undefined {
  for (const term of termsOf(exponent)) {
    const [logarithms, others] = partition(factorsOf(term), (factor) => operandOf(factor, "ln") !== undefined);
    const inner = logarithms.length === 1 && others.every(isScalar) ? operandOf(logarithms[0], "ln") : undefined;
    const value = inner === undefined ? onUnitCircle(algebra, term) : algebra.pow(inner, algebra.product(others));
    if (value !== undefined) return algebra.mul(value, algebra.pow(base, algebra.sub(exponent, term)));
  }
  return undefined;
}

function onUnitCircle(algebra: Algebra, exponent: Value): Value | undefined {
  if (!factorsOf(exponent).some((factor) => same(factor, PI))) return undefined;
  const { exact } = algebra;
  const imaginary = exact.numbers.sqrt(-1);
  const halves = [I, imaginary].map((unit) => exact.div(exponent, exact.mul(PI, unit))).find(isRational);
  if (halves === undefined || ![4, 6].some((parts) => isInteger(exact.mul(parts, halves)))) return undefined;
  const angle = exact.mul(halves, halfTurn(algebra));
  return algebra.add(algebra.call("cos", angle), algebra.mul(I, algebra.call("sin", angle)));
}

/** Reduces the numbers in `x % m`, for a positive number m. */
function remainder(algebra: Algebra, x: Value, modulus: Value): Value | undefined {
  if (!isReal(modulus) || !isKnown(algebra, modulus, POSITIVE)) return undefined;
  const [multiples, kept] = partition(termsOf(x), (term) => isWhole(algebra, algebra.exact.div(term, modulus)));
  const reduced = algebra.sum(kept.map((term) => (isReal(term) ? algebra.numbers.apply("mod", term, modulus) : term)));
  if (multiples.length > 0 || !same(reduced, x)) return algebra.call("mod", reduced, modulus);
  const common = numericContent(algebra, [modulus, ...kept.filter((term) => !isScalar(term))]);
  if (!isInteger(common) || common === 1) return undefined;
  return algebra.mul(
    common,
    algebra.call("mod", divideTerms(algebra, x, common), algebra.numbers.div(modulus, common)),
  );
}

/** Half way between integers, the gamma function is a rational multiple of `sqrt(pi)`. */
function gammaOfHalf(algebra: Algebra, x: Value): Value | undefined {
  if (!isFraction(x) || x.denominator !== 2n || magnitude(x.numerator) > 200n) return undefined;
  const steps = Number((x.numerator - 1n) / 2n);
  const factors = Array.from({ length: Math.abs(steps) }, (_, at) =>
    steps > 0 ? rational(2 * at + 1, 2) : rational(-2, 2 * at + 1),
  );
  return algebra.mul(...factors, algebra.sqrt(PI));
}

export const FUNCTION_RULES: Rules = {
  pow: (algebra, base, exponent) => (isEuler(base) ? exponential(algebra, base, exponent) : undefined),
  ln: (algebra, x) => {
    if (isKnown(algebra, x, NEGATIVE)) return algebra.add(algebra.call("ln", algebra.neg(x)), algebra.mul(PI, I));
    const height = factorsOf(x).some((factor) => same(factor, I)) ? algebra.div(x, I) : 0;
    const side = isKnown(algebra, height, POSITIVE) ? 1 : isKnown(algebra, height, NEGATIVE) ? -1 : undefined;
    return side && algebra.add(algebra.call("ln", algebra.mul(side, height)), algebra.mul(side, HALF, PI, I));
  },
  mod: remainder,
  erfc: (algebra, x) => (looksNegative(x) ? algebra.sub(2, algebra.call("erfc", algebra.neg(x))) : undefined),
  gamma: gammaOfHalf,
};

/** Takes squares out of a root without asking for their sign: `sqrt(a^2 b + a^2 c)` is `a sqrt(b + c)`. */
export function boldRoot(algebra: Algebra, value: Value): Value | undefined {
  const [radicand, exponent] = splitPower(value);
  if (!argumentsOf(value, "pow") || !isRational(exponent) || isInteger(exponent)) return undefined;
  const terms = isSum(radicand) ? termsOf(radicand) : [radicand];
  for (const [base] of factorsOf(terms[0] ?? 1).map(splitPower)) {
    const counts = terms.map(
      (term) =>
        factorsOf(term)
          .map(splitPower)
          .find(([other]) => same(other, base))?.[1],
    );
    if (base === EXP || !counts.every((count) => typeof count === "number")) continue;
    const degree = Number(exponent.denominator);
    const taken = Math.trunc(Math.min(...counts) / degree) * degree;
    if (taken === 0) continue;
    const rest = divideTerms(algebra, radicand, algebra.pow(base, taken));
    return algebra.mul(algebra.pow(base, algebra.mul(taken, exponent)), algebra.pow(rest, exponent));
  }
  return undefined;
}

export function imaginaryPower(algebra: Algebra, value: Value): Value | undefined {
  const [base, exponent] = splitPower(value);
  if (!same(base, I) || !isInteger(exponent) || algebra.math.variable("i") !== undefined) return undefined;
  return [1, I, -1, algebra.neg(I)][Number(BigInt(exponent) & 3n)];
}
