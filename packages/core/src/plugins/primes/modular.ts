import type { Meter } from "@calc/core/kit";
import { bitLength, digitCount, productCost } from "@calc/core/numbers";

/** The steps of one product modulo n. */
export function modularCost(n: bigint): number {
  return 1 + productCost(digitCount(n));
}

export function powerModulo(base: bigint, exponent: bigint, n: bigint, meter: Meter): bigint {
  meter.charge(1.5 * bitLength(exponent) * modularCost(n));
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (bit === "1" ? result * result * base : result * result) % n;
  return result;
}

/** The Jacobi symbol (a/n), for an odd n > 0. */
export function jacobi(a: bigint, n: bigint): number {
  let [top, bottom, sign] = [((a % n) + n) % n, n, 1];
  while (top) {
    for (; top % 2n === 0n; top /= 2n) if (bottom % 8n === 3n || bottom % 8n === 5n) sign = -sign;
    if (top % 4n === 3n && bottom % 4n === 3n) sign = -sign;
    [top, bottom] = [bottom % top, top];
  }
  return bottom === 1n ? sign : 0;
}

/** [g, a, b] with g = gcd(x, y) = a x + b y, by Euclid's algorithm. */
export function extendedGcd(x: bigint, y: bigint, meter: Meter): [bigint, bigint, bigint] {
  const digits = Math.max(digitCount(x), digitCount(y));
  meter.charge(2 * Math.min(digitCount(x), digitCount(y)) * (10 + digits / 10) + productCost(digits));
  let [g, rest, a, next] = [x < 0n ? -x : x, y < 0n ? -y : y, x < 0n ? -1n : 1n, 0n];
  while (rest) {
    const quotient = g / rest;
    [g, rest, a, next] = [rest, g - quotient * rest, next, a - quotient * next];
  }
  return [g, a, y ? (g - a * x) / y : 0n];
}
