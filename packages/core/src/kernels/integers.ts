import { powerOfTen } from "../numbers/digits";
import type { Meter } from "../values/context";

export const BITS_PER_DIGIT = Math.log2(10);

export { magnitude as abs } from "../numbers/digits";

/** The binary logarithm of |n|, as accurate as a double can hold it. */
export function log2(n: bigint): number {
  let shift = 0;
  let top = Number(n);
  // A shift past the end allocates nothing, so a binary search from above is far cheaper than printing n.
  for (let step = 2 ** 30; !Number.isFinite(top); step /= 2) {
    const rest = n >> BigInt(shift + step);
    if (rest > 2n ** 64n || rest < -(2n ** 64n)) {
      shift += step;
      top = Number(rest);
    }
  }
  return shift + Math.log2(Math.abs(top));
}

/** A number of bits that holds |n|: the fewest, or one more just below a power of two. */
export function bitLength(n: bigint): number {
  return n ? Math.floor(log2(n) + 1e-6) + 1 : 0;
}

/** The steps that multiplying two numbers of this many bits takes. Long ones are multiplied by FFT. */
export function productCost(bits: number): number {
  const words = bits / 64;
  return Math.ceil(8 + words * Math.min(1 + Math.sqrt(words) / 3, 50));
}

/** base^exponent, refused first if it is too much work. */
export function raise(base: bigint, exponent: number, meter: Meter): bigint {
  meter.charge(productCost(base ? log2(base) * exponent : 0));
  return base === 10n ? powerOfTen(exponent) : base ** BigInt(exponent);
}

/** The floor of the root of n ≥ 0, by Newton's method from the root of its upper half. */
export function integerRoot(n: bigint, degree: number, meter: Meter): bigint {
  if (n < 2n) return n;
  const bits = log2(n) / degree;
  if (bits < 1 - 1e-9) return 1n;
  meter.charge(3 * productCost(bits * degree));
  const k = BigInt(degree);
  let root: bigint;
  if (bits <= 44) root = BigInt(Math.floor(2 ** bits) + 1);
  else {
    const half = BigInt(Math.floor((bits - Math.log2(degree)) / 2) - 1);
    const guess = (integerRoot(n >> (k * half), degree, meter) + 1n) << half;
    root = ((k - 1n) * guess + n / guess ** (k - 1n)) / k;
  }
  while (root ** k > n) root--;
  return root;
}
