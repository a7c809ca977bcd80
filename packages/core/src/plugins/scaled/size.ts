// Sizes of integers, for the meter. Loops ask at every operation, so the answer must not take a pass over the digits.
import type { Calculator } from "@calc/core/kit";
import { digitCount } from "@calc/core/numbers";

/** Work on numbers up to this long is covered by the step that each instruction costs. */
export const SHORT = 80;

const LOWEST_RUNG = 32;
const BITS_PER_DIGIT = Math.log2(10);

/** Each rung has half as many digits again as the one before. Integers of different lengths compare at once. */
const ladder: { readonly digits: number; readonly above: bigint; readonly below: bigint }[] = [];

function rung(index: number): (typeof ladder)[number] {
  let found = ladder[index];
  if (!found) {
    const digits = Math.ceil(LOWEST_RUNG * 1.5 ** index);
    const above = 1n << BigInt(Math.floor(digits * BITS_PER_DIGIT));
    found = { digits, above, below: -above };
    ladder[index] = found;
  }
  return found;
}

/** An upper bound on the digits of `x`: the lowest rung, or at most half as many again as it has. */
export function digitBound(x: bigint): number {
  for (let index = 0; ; index++) {
    const { digits, above, below } = rung(index);
    if (x < above && x > below) return digits;
  }
}

/** Refuses a result with the digits of these factors and `extra` more. It counts them only if `bound` is too high. */
export function checkProduct(math: Calculator, bound: number, extra: number, x: bigint, y: bigint = 1n): void {
  if (bound > math.limits.digits) math.checkDigits(digitCount(x) + digitCount(y) + extra - 1);
}
