// Sizes of integers, and what it costs to work on them.
import type { Meter } from "../values/context";
import type { Integer } from "../values/value";

export const DIGITS_PER_BIT = Math.log10(2);

export function magnitude(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** No JavaScript engine has longer integers. */
const MOST_BITS = 2 ** 31;
const LARGE_BITS = 2048;
const LARGE = 1n << BigInt(LARGE_BITS);

/** The number of bits in the magnitude of `x`. */
export function bitLength(x: bigint): number {
  let top = magnitude(x);
  let dropped = 0;
  // A bisection. A shift takes time only for the bits that it keeps, so this is far quicker than writing all of them.
  for (let shift = top > LARGE ? MOST_BITS / 2 : 0; shift >= LARGE_BITS / 2; shift /= 2) {
    const rest = top >> BigInt(shift);
    if (rest > 0n) [top, dropped] = [rest, dropped + shift];
  }
  const hex = top.toString(16);
  return dropped + hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** The decimal logarithm of the magnitude of `x`, to about 15 digits. */
export function log10(x: Integer): number {
  const near = Math.abs(Number(x));
  if (near < Infinity) return Math.log10(near);
  const shift = bitLength(BigInt(x)) - 64;
  return log10(BigInt(x) >> BigInt(shift)) + shift * DIGITS_PER_BIT;
}

/** The number of decimal digits in `x`, give or take one next to a power of ten. */
export function digitCount(x: Integer): number {
  return Math.max(0, Math.floor(log10(x))) + 1;
}

/** The steps that it takes to multiply or divide numbers with these many digits. */
export function productCost(long: number, short: number = long): number {
  if (long < short) return productCost(short, long);
  return 2 + Math.ceil(long * Math.min(0.1 + short / 2000, 3));
}

/** The steps that it takes to convert between an integer and its decimal digits. */
export function conversionCost(digits: number): number {
  return 6 * productCost(digits);
}

/** Checks and charges for building an integer of this many digits by multiplication. */
export function reserveDigits(meter: Meter, digits: number): void {
  meter.checkDigits(Math.ceil(digits));
  meter.charge(productCost(digits));
}

const CACHED_POWERS = 400;
const powersOfTen: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  if (exponent >= CACHED_POWERS) return (5n ** BigInt(exponent)) << BigInt(exponent);
  while (powersOfTen.length <= exponent) powersOfTen.push(10n ** BigInt(powersOfTen.length));
  return powersOfTen[exponent] as bigint;
}
