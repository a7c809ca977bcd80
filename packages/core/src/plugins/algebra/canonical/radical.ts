import { integer, isInteger, type Value } from "@calc/core/kit";
import { bitLength, complex } from "@calc/core/numbers";
import type { Algebra } from "./algebra";
import { denominatorOf, floorOf, gcd, numeratorOf, type Rational, rational } from "./rational";

/** Repeated factors are looked for among the primes below this, and in what is left as a whole. */
const TRIAL_LIMIT = 2000n;

/** A positive integer as powers of pairwise coprime bases. */
function splitInteger(algebra: Algebra, value: bigint, degree: bigint): [base: bigint, count: bigint][] {
  const found: [bigint, bigint][] = [];
  const cost = 4 + bitLength(value) / 32;
  for (let prime = 2n; prime < TRIAL_LIMIT && prime * prime <= value; prime += prime === 2n ? 1n : 2n) {
    let count = 0n;
    for (algebra.math.charge(cost); value % prime === 0n; algebra.math.charge(cost))
      [value, count] = [value / prime, count + 1n];
    if (count > 0n) found.push([prime, count]);
  }
  if (value === 1n) return found;
  const root = value > TRIAL_LIMIT ? algebra.numbers.pow(integer(value), rational(1, degree)) : undefined;
  return [...found, isInteger(root) ? [BigInt(root), degree] : [value, 1n]];
}

/** A positive rational to a rational power, as a rational times a root of the smallest integer and degree. */
export function extractRoot(
  algebra: Algebra,
  base: Rational,
  exponent: Rational,
): [outside: Value, radicand: Value, power: Rational] {
  const { numbers } = algebra;
  const [top, degree] = [numeratorOf(exponent), denominatorOf(exponent)];
  const below = splitInteger(algebra, denominatorOf(base), degree).map(([prime, count]) => [prime, -count] as const);
  let outside: Value = 1;
  const inside: [bigint, bigint][] = [];
  for (const [prime, count] of [...splitInteger(algebra, numeratorOf(base), degree), ...below]) {
    const whole = floorOf(rational(count * top, degree));
    outside = numbers.mul(outside, numbers.pow(integer(prime), integer(whole)));
    inside.push([prime, count * top - whole * degree]);
  }
  const common = inside.reduce((divisor, [, count]) => gcd(divisor, count), 0n) || 1n;
  const powers = inside.map(([prime, count]) => numbers.pow(integer(prime), integer(count / common)));
  return [outside, powers.reduce((x, y) => numbers.mul(x, y), 1), rational(common, degree)];
}

/** A rational to a fractional power, exactly: `sqrt(8)` is `2 sqrt(2)`, and `sqrt(1/3)` is `sqrt(3) / 3`. */
export function radical(algebra: Algebra, base: Rational, exponent: Rational): Value {
  if (numeratorOf(base) < 0n) {
    if (denominatorOf(exponent) !== 2n) return algebra.node("pow", [base, exponent]);
    const sign = (numeratorOf(exponent) & 3n) === 1n ? 1 : -1;
    const size = radical(algebra, rational(-numeratorOf(base), denominatorOf(base)), exponent);
    return algebra.mul(sign, complex(0, 1), size);
  }
  const [outside, radicand, power] = extractRoot(algebra, base, exponent);
  if (radicand === 1) return outside;
  const root = algebra.node("pow", [radicand, power]);
  return outside === 1 ? root : algebra.node("mul", [outside, root]);
}
