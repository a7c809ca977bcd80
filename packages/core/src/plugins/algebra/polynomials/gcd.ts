import { gcd } from "@calc/core/numbers";
import { leadingInteger, normOf, type Polynomial, type Ring, variablesOf } from "./ring";

/**
 * The greatest common divisor, with a positive leading coefficient. This is the heuristic method of Char, Geddes and
 * Gonnet: at a point beyond twice the coefficients, a candidate that divides both is the answer, and only finitely many
 * points fail.
 */
export function polynomialGcd(ring: Ring, p: Polynomial, q: Polynomial): Polynomial {
  if (p === 0n || q === 0n) {
    const other = p === 0n ? q : p;
    return leadingInteger(other) < 0n ? ring.mul(-1n, other) : other;
  }
  if (p === 1n || q === 1n) return 1n;
  if (typeof p === "bigint" && typeof q === "bigint") return gcd(ring.meter, p, q);
  const [first, second] = [ring.integerContent(p), ring.integerContent(q)];
  const common = gcd(ring.meter, first, second);
  if (typeof p === "bigint" || typeof q === "bigint") return common;

  const [left, right] = [ring.cancel(p, first), ring.cancel(q, second)];
  const [ours, theirs] = [variablesOf(left), variablesOf(right)];
  // A variable that only one of them has cannot be in the divisor, and removing it keeps the integers small.
  for (const [own, other, variables, shared] of [
    [left, right, ours, theirs] as const,
    [right, left, theirs, ours] as const,
  ]) {
    const alone = variables.find((variable) => !shared.includes(variable));
    if (alone !== undefined) return ring.mul(common, gcdOfAll(ring, [other, ...ring.coefficients(own, alone)]));
  }
  const variable = ours.at(-1) ?? 0;
  const smaller = normOf(normOf(left) < normOf(right) ? left : right);
  for (let point = 2n * smaller + 29n; ; point = 5n * point + 2n) {
    const image = polynomialGcd(ring, ring.evaluate(left, variable, point), ring.evaluate(right, variable, point));
    const lifted = ring.interpolate(image, variable, point);
    const candidate = ring.cancel(lifted, ring.integerContent(lifted));
    if ([left, right].every((each) => ring.divide(each, candidate) !== undefined)) return ring.mul(common, candidate);
  }
}

export function gcdOfAll(ring: Ring, all: readonly Polynomial[]): Polynomial {
  return all.reduce((divisor, p) => polynomialGcd(ring, divisor, p), 0n);
}

/** What the coefficients by a variable have in common, with the sign of the whole. */
export function contentOf(ring: Ring, p: Polynomial, variable: number): Polynomial {
  return ring.mul(gcdOfAll(ring, ring.coefficients(p, variable)), leadingInteger(p) < 0n ? -1n : 1n);
}
