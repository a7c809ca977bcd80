import { log2, powerOfTen } from "../numbers/digits";
import type { Meter } from "../values/context";

export const BITS_PER_DIGIT = Math.log2(10);

export { bitLength, log2, magnitude as abs } from "../numbers/digits";

/** The steps that multiplying two numbers of this many bits takes. Long ones are multiplied by FFT. */
export function bitProductCost(bits: number): number {
  const words = bits / 64;
  return Math.ceil(8 + words * Math.min(1 + Math.sqrt(words) / 3, 50));
}

/** base^exponent, refused first if it is too much work. */
export function raise(base: bigint, exponent: number, meter: Meter): bigint {
  meter.charge(bitProductCost(base ? log2(base) * exponent : 0));
  return base === 10n ? powerOfTen(exponent) : base ** BigInt(exponent);
}

/** The floor of the root of n ≥ 0, by Newton's method from the root of its upper half. */
export function integerRoot(n: bigint, degree: number, meter: Meter): bigint {
  if (n < 2n) return n;
  const bits = log2(n) / degree;
  if (bits < 1 - 1e-9) return 1n;
  meter.charge(3 * bitProductCost(bits * degree));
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
