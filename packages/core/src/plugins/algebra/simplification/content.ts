// Numbers that all the terms of a sum have in common.

import { integer, isFraction, isReal, type Value } from "@calc/core/kit";
import { gcd } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { isReciprocal } from "../canonical/power";
import { denominatorOf, isRational, numeratorOf } from "../canonical/rational";
import {
  factorsOf,
  isNegativeNumber,
  isScalar,
  isSum,
  looksNegative,
  operandOf,
  same,
  splitCoefficient,
  splitPower,
  termsOf,
} from "../canonical/term";

/** The largest rational of which all coefficients are integer multiples, or 1 if some are not rational. */
export function numericContent(algebra: Algebra, terms: readonly Value[]): Value {
  const { numbers } = algebra;
  let [top, bottom]: [bigint, Value] = [0n, 1];
  for (const [coefficient] of terms.map(splitCoefficient)) {
    if (!isRational(coefficient)) return 1;
    top = BigInt(gcd(numbers, top, numeratorOf(coefficient)));
    if (isFraction(coefficient)) bottom = numbers.apply("lcm", bottom, integer(coefficient.denominator));
  }
  return top === 0n ? 1 : numbers.div(integer(top), bottom);
}

/** Each term of a sum divided by the same divisor. */
export function divideTerms(algebra: Algebra, value: Value, divisor: Value): Value {
  return algebra.sum(termsOf(value).map((term) => algebra.exact.div(term, divisor)));
}

/** Cancels numbers across the line of a quotient: `(4 x + 6) / (8 x)` is `(2 x + 3) / (4 x)`. */
export function cancelContent(algebra: Algebra, factors: readonly Value[]): Value | undefined {
  if (!factors.some((factor) => isSum(splitPower(factor)[0]))) return undefined;
  const [coefficient = 1] = factors;
  if (isScalar(coefficient) && !isRational(coefficient)) return undefined;
  const scale = isRational(coefficient) ? coefficient : 1;
  const contents = factors.map((factor) => {
    const [base, exponent] = splitPower(factor);
    const content = isSum(base) && (exponent === 1 || exponent === -1) ? numericContent(algebra, termsOf(base)) : 1;
    return { base, exponent, content: isRational(content) && !isFraction(content) ? BigInt(content) : 1n };
  });
  const side = (sign: number, start: bigint): bigint =>
    contents.reduce((total, { exponent, content }) => (exponent === sign ? total * content : total), start);
  const common = BigInt(gcd(algebra.math, side(1, numeratorOf(scale)), side(-1, denominatorOf(scale))));
  if (common === 1n) return undefined;
  const parts = contents.flatMap(({ base, exponent, content }, at) => {
    const divisor = content === 1n ? 1 : integer(BigInt(gcd(algebra.math, content, common)));
    if (divisor === 1) return [factors[at] ?? 1];
    return [algebra.pow(divisor, exponent), algebra.pow(divideTerms(algebra, base, divisor), exponent)];
  });
  return algebra.product(parts);
}

/** Takes minus signs out of the parts of a quotient: `(-x - 1) / (1 - y)` is `(x + 1) / (y - 1)`. */
export function cancelSigns(algebra: Algebra, factors: readonly Value[]): Value | undefined {
  if (!factors.some(isReciprocal)) return undefined;
  const powers = factors.map(splitPower);
  const turnable = ([base, exponent]: [Value, Value]): boolean => isSum(base) && (exponent === 1 || exponent === -1);
  const first = powers.findIndex((power) => turnable(power) && termsOf(power[0]).every(looksNegative));
  if (first < 0) return undefined;
  const second = powers.findIndex(
    (power, at) => at !== first && turnable(power) && looksNegative(termsOf(power[0])[0] ?? 0),
  );
  const turned = powers.map(([base, exponent], at) =>
    algebra.pow(at === first || at === second ? algebra.neg(base) : base, exponent),
  );
  return algebra.product([second < 0 ? -1 : 1, ...turned]);
}

/** Like powers of positive numbers: `2^x 3^x` is `6^x`. */
export function mergeBases(algebra: Algebra, factors: readonly Value[]): Value | undefined {
  const [first, ...others] = factors.filter((factor) => {
    const [base, exponent] = splitPower(factor);
    return isReal(base) && !isScalar(exponent) && !isNegativeNumber(base);
  });
  if (first === undefined) return undefined;
  const [base, exponent] = splitPower(first);
  const like = others.find((other) => same(splitPower(other)[1], exponent));
  const rest = factors.filter((factor) => factor !== first && factor !== like);
  return like && algebra.mul(...rest, algebra.pow(algebra.mul(base, splitPower(like)[0]), exponent));
}

/** Factorials cancel if that leaves no more factors than this. */
const MOST_FACTORS = 4;

/** `(n + 1)! / n!` is `n + 1`. */
export function cancelFactorials(algebra: Algebra, value: Value): Value | undefined {
  const calls = factorsOf(value)
    .map(splitPower)
    .filter(([base]) => operandOf(base, "fact") !== undefined);
  algebra.math.charge(10 * calls.length ** 2);
  for (const [high, power] of calls)
    for (const [low, other] of calls) {
      const start = operandOf(low, "fact") ?? 0;
      const gap = looksNegative(power) === looksNegative(other) ? 0 : algebra.sub(operandOf(high, "fact") ?? 0, start);
      if (typeof gap !== "number" || gap < 1 || gap > MOST_FACTORS) continue;
      const between = Array.from({ length: gap }, (_, at) => algebra.add(start, at + 1));
      return algebra.mul(
        value,
        ...[low, ...between].map((factor) => algebra.pow(factor, power)),
        algebra.pow(high, algebra.neg(power)),
      );
    }
  return undefined;
}
