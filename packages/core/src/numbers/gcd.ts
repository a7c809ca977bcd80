import type { Meter } from "../values/context";
import { bitLength, digitCount, magnitude } from "./digits";

const LEHMER_THRESHOLD = 1n << 128n;
const LEADING_BITS = 50;

/** Runs as many of Euclid's steps as the leading bits decide (Lehmer; Knuth, TAOCP 4.5.2, algorithm L). */
function lehmerStep(large: bigint, small: bigint, shift: bigint): [bigint, bigint] {
  let [x, y] = [Number(large >> shift), Number(small >> shift)];
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y + c !== 0 && y + d !== 0) {
    const quotient = Math.floor((x + a) / (y + c));
    if (quotient !== Math.floor((x + b) / (y + d))) break;
    [a, b, c, d, x, y] = [c, d, a - quotient * c, b - quotient * d, y, x - quotient * y];
  }
  if (b === 0) return [small, large % small];
  return [BigInt(a) * large + BigInt(b) * small, BigInt(c) * large + BigInt(d) * small];
}

/** The greatest common divisor, which is never negative. */
export function gcd(meter: Meter, x: bigint, y: bigint): bigint {
  let [large, small] = [magnitude(x), magnitude(y)];
  if (large < small) [large, small] = [small, large];
  const digits = digitCount(small);
  meter.charge(4 * digits + Math.ceil(((digits + 40) * digitCount(large)) / 300));
  let bits = small > LEHMER_THRESHOLD ? bitLength(large) : 0;
  while (small > LEHMER_THRESHOLD) {
    const dropped = Math.max(0, bits - 128);
    const top = large >> BigInt(dropped);
    bits = top > 0n ? dropped + bitLength(top) : bitLength(large);
    [large, small] = lehmerStep(large, small, BigInt(bits - LEADING_BITS));
  }
  while (small > 0n) [large, small] = [small, large % small];
  return large;
}
