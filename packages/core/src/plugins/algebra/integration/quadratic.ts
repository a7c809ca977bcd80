// Integrals with a quadratic below the line or under a root.
import { isFraction, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { HALF, rational } from "../canonical/rational";
import { factorsOf, isZero, looksNegative, same, splitPower, termsOf } from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { isKnown, NEGATIVE, POSITIVE } from "../knowledge/signs";
import { coefficientsOf, degreeBound } from "../polynomials/coefficients";
import { distribute } from "../polynomials/expand";
import { isRationalIn, type PartialFraction, partialFractions } from "../polynomials/partial-fractions";
import { EXTENDED, simplify } from "../simplification/simplify";
import { everyOf, type Method, type Problem } from "./problem";

/** `a y^2 + b y + c`, where `y` is the variable plus a constant. */
interface Quadratic {
  readonly value: Value;
  readonly y: Value;
  readonly a: Value;
  readonly b: Value;
  readonly c: Value;
}

/** A square root for which, as in tables of integrals, parameters are taken to be positive. */
export function positiveRoot(algebra: Algebra, value: Value): Value {
  return simplify(algebra, algebra.sqrt(value), EXTENDED);
}

function seemsNegative(algebra: Algebra, value: Value): boolean {
  return (
    isKnown(algebra, value, NEGATIVE) || (!isKnown(algebra, value, POSITIVE) && termsOf(value).every(looksNegative))
  );
}

function quadraticOf({ algebra, x }: Problem, value: Value): Quadratic | undefined {
  const [c = 0, b = 0, a] = degreeBound(value, x) === 2 ? (coefficientsOf(algebra, value, x) ?? []) : [];
  return a === undefined ? undefined : { value, y: x, a, b, c };
}

function slopeOf(algebra: Algebra, { y, a, b }: Quadratic): Value {
  return algebra.add(algebra.mul(2, a, y), b);
}

/** `4 a c - b^2`. */
function gapOf(algebra: Algebra, { a, b, c }: Quadratic): Value {
  return distribute(algebra, algebra.sub(algebra.mul(4, a, c), algebra.pow(b, 2)));
}

/** The integral of `(p x + q) / base^count`, where the count is a positive multiple of a half. */
export function overQuadratic(
  problem: Problem,
  [q = 0, p = 0]: readonly Value[],
  base: Value,
  count: Value,
): Value | undefined {
  const { algebra } = problem;
  const quadratic = quadraticOf(problem, base);
  if (!quadratic || isZero(gapOf(algebra, quadratic))) return undefined;
  const share = algebra.div(p, algebra.mul(2, quadratic.a));
  const lower = algebra.sub(1, count);
  const outer = lower === 0 ? algebra.call("ln", base) : algebra.div(algebra.pow(base, lower), lower);
  const rest = distribute(algebra, algebra.sub(q, algebra.mul(share, quadratic.b)));
  return algebra.add(algebra.mul(share, outer), isZero(rest) ? 0 : reciprocalPower(algebra, quadratic, count, rest));
}

/** The integral of `scale / quadratic^count`, by the reduction formula. */
function reciprocalPower(algebra: Algebra, quadratic: Quadratic, count: Value, scale: Value): Value {
  const [slope, gap] = [slopeOf(algebra, quadratic), gapOf(algebra, quadratic)];
  const terms: Value[] = [];
  while (algebra.numbers.compare(count, 1) > 0) {
    count = algebra.sub(count, 1);
    scale = algebra.div(scale, algebra.mul(count, gap));
    terms.push(algebra.mul(scale, slope, algebra.pow(quadratic.value, algebra.neg(count))));
    scale = algebra.mul(scale, algebra.sub(algebra.mul(4, count), 2), quadratic.a);
  }
  if (isZero(scale)) return algebra.sum(terms);
  const real = seemsNegative(algebra, gap);
  const root = positiveRoot(algebra, real ? algebra.neg(gap) : gap);
  const last = real
    ? algebra.call("ln", algebra.div(algebra.sub(slope, root), algebra.add(slope, root)))
    : algebra.mul(2, algebra.call("atan", algebra.div(slope, root)));
  return algebra.add(...terms, algebra.div(algebra.mul(scale, last), root));
}

/** A rational function times the square root of a quadratic. */
export const withQuadraticRoot: Method = (problem, integrand) => {
  const { algebra, x } = problem;
  const [base = 0, exponent = 0] =
    factorsOf(integrand)
      .map(splitPower)
      .find(([, power]) => isFraction(power) && power.denominator === 2n) ?? [];
  const quadratic = quadraticOf(problem, base);
  const rest = algebra.mul(integrand, algebra.sqrt(base));
  if (!quadratic || !isRationalIn(rest, x) || isZero(gapOf(algebra, quadratic))) return undefined;
  const numerator = algebra.div(integrand, algebra.pow(base, exponent));
  if (algebra.numbers.compare(exponent, -1) < 0 && degreeBound(numerator, x) <= 1)
    return overQuadratic(problem, coefficientsOf(algebra, numerator, x) ?? [], base, algebra.neg(exponent));
  const { polynomial, fractions } = partialFractions(algebra, rest, x);
  const others = everyOf(fractions, (fraction) => fractionOverRoot(problem, quadratic, fraction));
  return others && algebra.add(polynomialOverRoot(algebra, quadratic, polynomial), ...others);
};

/**
 * With J(n) the integral of y^n / sqrt(Q), the derivative of y^(n-1) sqrt(Q) shows that
 * n a J(n) + (n - 1/2) b J(n-1) + (n - 1) c J(n-2) = y^(n-1) sqrt(Q). These are its three weights.
 */
function weightsAt(algebra: Algebra, { a, b, c }: Quadratic, n: number): Value[] {
  return [algebra.mul(n, a), algebra.mul(rational(2 * n - 1, 2), b), algebra.mul(n - 1, c)];
}

/** Removes the power `n - place` from a combination of the J, and returns the term that stands for it. */
function reduce(algebra: Algebra, quadratic: Quadratic, powers: Map<number, Value>, n: number, place: number): Value {
  const weights = weightsAt(algebra, quadratic, n);
  const share = algebra.div(powers.get(n - place) ?? 0, weights[place] ?? 1);
  for (const [at, weight] of weights.entries())
    powers.set(n - at, distribute(algebra, algebra.sub(powers.get(n - at) ?? 0, algebra.mul(share, weight))));
  return algebra.mul(share, algebra.pow(quadratic.y, n - 1), algebra.sqrt(quadratic.value));
}

function polynomialOverRoot(algebra: Algebra, quadratic: Quadratic, polynomial: readonly Value[]): Value {
  const powers = new Map(polynomial.entries());
  const terms: Value[] = [];
  for (let n = polynomial.length - 1; n > 0; n--) terms.push(reduce(algebra, quadratic, powers, n, 0));
  const { value, a } = quadratic;
  const slope = slopeOf(algebra, quadratic);
  const arch = seemsNegative(algebra, a);
  const root = positiveRoot(algebra, arch ? algebra.neg(a) : a);
  const last = arch
    ? algebra.call(
        "asin",
        algebra.div(algebra.neg(slope), positiveRoot(algebra, algebra.neg(gapOf(algebra, quadratic)))),
      )
    : algebra.call(
        "ln",
        algebra.add(distribute(algebra, algebra.div(slope, algebra.mul(2, root))), algebra.sqrt(value)),
      );
  return algebra.add(...terms, algebra.div(algebra.mul(powers.get(0) ?? 0, last), root));
}

function fractionOverRoot(
  problem: Problem,
  whole: Quadratic,
  { numerator, base, count }: PartialFraction,
): Value | undefined {
  const { algebra, x } = problem;
  const [offset = 0, slope = 1, square] = coefficientsOf(algebra, base, x) ?? [];
  if (square !== undefined) {
    const ratio = algebra.div(whole.a, square);
    if (!same(distribute(algebra, algebra.mul(ratio, base)), distribute(algebra, whole.value))) return undefined;
    const scaled = numerator.map((each) => algebra.mul(each, algebra.pow(ratio, count)));
    return overQuadratic(problem, scaled, whole.value, algebra.add(count, HALF));
  }
  const pole = algebra.neg(algebra.div(offset, slope));
  const [b = 0, c = 0] = [slopeOf(algebra, whole), whole.value].map((part) =>
    distribute(algebra, replace(algebra, part, x, pole)),
  );
  const quadratic = { ...whole, y: algebra.sub(x, pole), b, c };
  const powers = new Map([[-count, algebra.div(numerator[0] ?? 0, algebra.pow(slope, count))]]);
  const terms: Value[] = [];
  const place = isZero(c) ? 1 : 2;
  for (let n = place - count; n <= 0; n++) terms.push(reduce(algebra, quadratic, powers, n, place));
  return algebra.add(...terms, isZero(c) ? 0 : algebra.mul(powers.get(-1) ?? 0, poleOverRoot(algebra, quadratic)));
}

/** J(-1), where c is not zero. */
function poleOverRoot(algebra: Algebra, { value, y, b, c }: Quadratic): Value {
  const negative = seemsNegative(algebra, c);
  const root = positiveRoot(algebra, negative ? algebra.neg(c) : c);
  const line = distribute(
    algebra,
    algebra.div(algebra.add(algebra.mul(2, c), algebra.mul(b, y)), algebra.mul(2, root)),
  );
  const integral = negative
    ? algebra.call("atan", algebra.div(line, algebra.sqrt(value)))
    : algebra.neg(algebra.call("ln", algebra.div(algebra.add(line, algebra.sqrt(value)), y)));
  return algebra.div(integral, root);
}

/** Clears a square root from a denominator, as in `1 / (x + sqrt(x^2 + 1))`. */
export const byConjugate: Method = ({ algebra, depends, explore }, integrand) => {
  const hasRoot = (term: Value): boolean =>
    factorsOf(term).some((factor) => depends(factor) && same(splitPower(factor)[1], HALF));
  for (const factor of factorsOf(integrand)) {
    const [base, count] = splitPower(factor);
    const root = termsOf(base).find(hasRoot);
    if (root === undefined || root === base || typeof count !== "number" || count > 0) continue;
    const conjugate = algebra.sub(base, algebra.mul(2, root));
    const norm = distribute(algebra, algebra.mul(base, conjugate));
    return explore(
      distribute(
        algebra,
        algebra.mul(algebra.div(integrand, factor), algebra.pow(algebra.div(norm, conjugate), count)),
      ),
    );
  }
  return undefined;
};
