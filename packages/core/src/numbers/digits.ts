// Sizes of integers, and what it costs to work on them.
import type { Meter } from "../values/context";
import type { Integer } from "../values/value";

export const DIGITS_PER_BIT = Math.log10(2);

export function magnitude(x: bigint): bigint {
  return x < 0n ? -x : x;
}

const WORD = 2n ** 64n;

/** The binary logarithm of the magnitude of `x`, as accurate as a double can hold it. */
export function log2(x: bigint): number {
  let shift = 0;
  let top = Number(x);
  // A shift past the end allocates nothing, so a binary search from above is far cheaper than printing `x`.
  for (let step = 2 ** 30; !Number.isFinite(top); step /= 2) {
    const rest = x >> BigInt(shift + step);
    if (rest > WORD || rest < -WORD) {
      shift += step;
      top = Number(rest);
    }
  }
  return shift + Math.log2(Math.abs(top));
}

/** The number of bits in the magnitude of `x`. */
export function bitLength(x: bigint): number {
  if (x === 0n) return 0;
  const order = log2(x);
  const nearest = Math.round(order);
  if (Math.abs(order - nearest) > 1e-6) return Math.ceil(order);
  return magnitude(x) >> BigInt(nearest) === 0n ? nearest : nearest + 1;
}

/** The decimal logarithm of the magnitude of `x`, to about 15 digits. */
export function log10(x: Integer): number {
  const near = Math.abs(Number(x));
  return near < Infinity ? Math.log10(near) : log2(BigInt(x)) * DIGITS_PER_BIT;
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
