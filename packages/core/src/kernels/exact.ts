import type { Meter } from "../values/context";
import { abs, BITS_PER_DIGIT, bitLength, bitProductCost, log2, raise } from "./integers";

/** coefficient / denominator × 10^exponent, with a positive denominator. Every finite real is one, without loss. */
export interface Exact {
  readonly coefficient: bigint;
  readonly exponent: number;
  readonly denominator?: bigint;
}

export function exact(coefficient: bigint, exponent = 0, denominator = 1n): Exact {
  return { coefficient, exponent, denominator };
}

export function signOf({ coefficient }: Exact): number {
  return coefficient > 0n ? 1 : coefficient < 0n ? -1 : 0;
}

/** The common logarithm of |x|, roughly. */
export function magnitude({ coefficient, exponent, denominator = 1n }: Exact): number {
  return exponent + (log2(coefficient) - log2(denominator)) / BITS_PER_DIGIT;
}

/** The bits that it takes to write x, its exponent aside. */
export function lengthOf({ coefficient, denominator = 1n }: Exact): number {
  return bitLength(coefficient) + bitLength(denominator);
}

function negate(x: Exact): Exact {
  return { ...x, coefficient: -x.coefficient };
}

export function absolute(x: Exact): Exact {
  return { ...x, coefficient: abs(x.coefficient) };
}

/** 1/x, for x other than zero. */
export function reciprocal({ coefficient, exponent, denominator = 1n }: Exact): Exact {
  return exact(coefficient < 0n ? -denominator : denominator, -exponent, abs(coefficient));
}

export function product(x: Exact, y: Exact, meter: Meter): Exact {
  meter.charge(bitProductCost(lengthOf(x) + lengthOf(y)));
  return exact(x.coefficient * y.coefficient, x.exponent + y.exponent, (x.denominator ?? 1n) * (y.denominator ?? 1n));
}

/** x × 10^shift as a numerator and a denominator. */
export function ratioOf(x: Exact, meter: Meter, shift = 0): [bigint, bigint] {
  const { coefficient, denominator = 1n } = x;
  const exponent = coefficient ? x.exponent + shift : 0;
  const scale = raise(10n, Math.abs(exponent), meter);
  return exponent < 0 ? [coefficient, denominator * scale] : [coefficient * scale, denominator];
}

export function sum(x: Exact, y: Exact, meter: Meter): Exact {
  if (!x.coefficient || !y.coefficient) return x.coefficient ? x : y;
  const exponent = Math.min(x.exponent, y.exponent);
  const [a, b] = ratioOf(x, meter, -exponent);
  const [c, d] = ratioOf(y, meter, -exponent);
  meter.charge(bitProductCost(lengthOf(x) + lengthOf(y)));
  return exact(a * d + c * b, exponent, b * d);
}

/** The sign of x − y. Its cost does not depend on the exponents. */
export function compare(x: Exact, y: Exact, meter: Meter): number {
  const sign = signOf(x);
  if (!sign || sign !== signOf(y)) return Math.sign(sign - signOf(y));
  const gap = magnitude(x) - magnitude(y);
  return Math.abs(gap) > 2 ? sign * Math.sign(gap) : signOf(sum(x, negate(y), meter));
}

/** The same number with the trailing zeros of its parts moved to the exponent. */
export function trimmed({ coefficient, exponent, denominator = 1n }: Exact, meter: Meter): Exact {
  const [top, up] = withoutZeros(coefficient, meter);
  const [bottom, down] = withoutZeros(denominator, meter);
  return exact(top, exponent + up - down, bottom);
}

function withoutZeros(n: bigint, meter: Meter): [bigint, number] {
  if (!n || n % 10n) return [n, 0];
  meter.charge(10 * bitProductCost(bitLength(n)));
  const text = `${n}`;
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return [BigInt(text.slice(0, end)), text.length - end];
}
