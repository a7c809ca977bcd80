// The distributive law. It works on terms rather than polynomials, so that coefficients may be of any type.
import { isFormula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import { type Algebra, checkParts } from "../canonical/algebra";
import {
  compareBases,
  EXP,
  factorsOf,
  isScalar,
  isSum,
  isVariable,
  keyOf,
  partition,
  partsOf,
  splitPower,
  termsOf,
} from "../canonical/term";
import { commutes } from "../knowledge/declarations";

/** Whether a factor is a sum, or a natural power of one. */
function isExpandable(factor: Value): boolean {
  const [base, exponent] = splitPower(factor);
  return isSum(base) && typeof exponent === "number" && exponent > 0;
}

/** Multiplies out the sums and products at the top, but nothing inside a function or below a line. */
export function distribute(algebra: Algebra, value: Value): Value {
  if (isSum(value)) return algebra.map(value, (term) => distribute(algebra, term));
  const factors = factorsOf(value);
  if (!factors.some(isExpandable)) return value;
  const expanded = factors.map((factor) => {
    const [base, exponent] = splitPower(factor);
    return isExpandable(factor) ? raise(algebra, distribute(algebra, base), Number(exponent)) : factor;
  });
  return expanded.reduce((x, y) => multiplyOut(algebra, x, y));
}

/** The expanded product of two expanded values. */
export function multiplyOut(algebra: Algebra, x: Value, y: Value): Value {
  const [left, right] = [termsOf(x), termsOf(y)];
  checkParts(algebra, left.length * right.length);
  // Two roots may multiply to a sum, which is then distributed in its turn.
  return algebra.sum(left.flatMap((p) => right.map((q) => distribute(algebra, algebra.mul(p, q)))));
}

/** About how large a power of a sum is when it is expanded, with long coefficients counting as several parts. */
function sizeOfPower(terms: readonly Value[], exponent: number): number {
  const degrees = new Map<string, number>();
  for (const [base, count] of terms.flatMap(factorsOf).map(splitPower))
    if (!isScalar(base))
      degrees.set(
        keyOf(base),
        Math.max(degrees.get(keyOf(base)) ?? 0, typeof count === "number" ? Math.abs(count) : Infinity),
      );
  const byDegrees = [...degrees.values()].reduce((total, degree) => total * (degree * exponent + 1), 1);
  const byChoices = terms.slice(1).reduce<number>((ways, _, at) => (ways * (exponent + at + 1)) / (at + 1), 1);
  return (
    Math.min(byDegrees, byChoices) *
    (2 + Math.min(degrees.size, exponent) + (exponent * Math.log10(terms.length)) / 100)
  );
}

/** By the binomial theorem on the first term and the rest. */
function raise(algebra: Algebra, base: Value, exponent: number): Value {
  if (exponent === 1) return base;
  checkParts(algebra, sizeOfPower(termsOf(base), exponent));
  const [first = 0, ...others] = termsOf(base);
  const rest = commutes(algebra, base) ? algebra.sum(others) : base;
  const powers: Value[] = [1];
  for (let k = 0; k < exponent; k++) powers.push(multiplyOut(algebra, powers[k] ?? 1, rest));
  if (rest === base) return powers[exponent] ?? 1;
  const { numbers } = algebra;
  let ways: Value = 1;
  return algebra.sum(
    powers.map((power, k) => {
      if (k > 0) ways = numbers.div(numbers.mul(ways, exponent - k + 1), k);
      return multiplyOut(algebra, distribute(algebra, algebra.mul(ways, algebra.pow(first, exponent - k))), power);
    }),
  );
}

/** Multiplies out everything, also in denominators and arguments. */
export function expand(algebra: Algebra, value: Value): Value {
  const inner = algebra.map(value, (part) => expand(algebra, part));
  const [under, over] = partition(factorsOf(inner), (factor) => {
    const [, exponent] = splitPower(factor);
    return typeof exponent === "number" && exponent < 0;
  });
  if (!under.some((factor) => isSum(splitPower(factor)[0]))) return sortTerms(algebra, distribute(algebra, inner));
  const denominator = sortTerms(algebra, distribute(algebra, algebra.pow(algebra.product(under), -1)));
  return sortTerms(
    algebra,
    multiplyOut(algebra, distribute(algebra, algebra.product(over)), algebra.pow(denominator, -1)),
  );
}

/** Applies the distributive law once, at the outermost place where it can be or, unless `deep`, only at the top. */
export function expandOnce(algebra: Algebra, value: Value, deep = true): Value {
  const factors = factorsOf(value);
  const at = factors.findIndex(factors.some(isSum) ? isSum : isExpandable);
  const [base, exponent] = splitPower(factors[at] ?? 1);
  if (at >= 0 && !isSum(value)) {
    const rest = algebra.pow(base, Number(exponent) - 1);
    return algebra.sum(termsOf(base).map((term) => algebra.product(factors.toSpliced(at, 1, term, rest))));
  }
  for (const [place, part] of deep ? partsOf(value).entries() : []) {
    const expanded = expandOnce(algebra, part);
    if (expanded !== part) return algebra.map(value, (other, index) => (index === place ? expanded : other));
  }
  return value;
}

/** Puts the terms of a sum in order of falling degree, and alphabetically within a degree. */
export function sortTerms(algebra: Algebra, value: Value): Value {
  if (!isSum(value)) return value;
  const ranked = termsOf(value).map((term) => {
    const powers = factorsOf(term)
      .map(splitPower)
      .filter(([base]) => isVariable(base) || isFormula(base) || base === EXP)
      .map(([base, exponent]) => ({ base, count: typeof exponent === "number" ? exponent : 0.5 }));
    return { term, powers, degree: isScalar(term) ? -Infinity : powers.reduce((total, { count }) => total + count, 0) };
  });
  algebra.math.charge(10 * ranked.length * Math.log2(ranked.length));
  ranked.sort((x, y) => {
    if (x.degree !== y.degree) return y.degree - x.degree;
    for (const [at, { base, count }] of x.powers.entries()) {
      const other = y.powers[at];
      const order = other ? compareBases(base, other.base) || other.count - count : -1;
      if (order !== 0) return order;
    }
    return 0;
  });
  return algebra.node(
    "add",
    ranked.map(({ term }) => term),
  );
}
