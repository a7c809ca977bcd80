// Making floats, and taking them apart.
import type { Decimal } from "decimal.js";
import type { Context } from "../values/context";
import { type Float, type Integer, isFloat, isFraction, type Real } from "../values/value";
import { conversionCost, digitCount, magnitude, powerOfTen } from "./digits";
import { type Accuracy, assemble, EXACT, fromLimbs, LIMB, LIMB_DIGITS, OwnDecimal, placeOf, ZERO } from "./limbs";

/** The number `coefficient × 10 ** exponent`. */
export interface Scaled {
  readonly coefficient: bigint;
  readonly exponent: number;
}

export const INFINITY: Float = new OwnDecimal(Infinity);
export const NAN: Float = new OwnDecimal(NaN);

/** A float with exactly this value. Text must be a number as JavaScript writes one. There is no negative zero. */
export function float(value: string | number | Decimal): Float {
  const { s, e, d } = typeof value === "object" ? value : new OwnDecimal(value);
  if (!d) return new OwnDecimal(value);
  return d[0] === 0 ? ZERO : assemble(s, e, d);
}

/** The float `sign × digits × 10 ** exponent`, where `digits` is a run of decimal digits. */
export function fromDigits(sign: number, digits: string, exponent: number, accuracy: Accuracy = EXACT): Float {
  const lowest = Math.floor(exponent / LIMB_DIGITS);
  const padded = digits.length + exponent - lowest * LIMB_DIGITS;
  const count = Math.ceil(padded / LIMB_DIGITS);
  const limbs: number[] = [];
  for (let end = padded - (count - 1) * LIMB_DIGITS; end <= padded; end += LIMB_DIGITS) {
    let limb = 0;
    for (let i = Math.max(0, end - LIMB_DIGITS); i < end; i++) {
      limb = limb * 10 + (i < digits.length ? digits.charCodeAt(i) - 48 : 0);
    }
    limbs.push(limb);
  }
  return fromLimbs(sign, lowest + count - 1, limbs, accuracy);
}

/** The float with exactly this value, or rounded to `accuracy`. */
export function fromScaled({ coefficient, exponent }: Scaled, accuracy: Accuracy = EXACT): Float {
  return fromDigits(coefficient < 0n ? -1 : 1, magnitude(coefficient).toString(), exponent, accuracy);
}

/** The float nearest to this value in the context's precision and rounding. */
function roundScaled(math: Context, scaled: Scaled): Float {
  const digits = digitCount(scaled.coefficient);
  if (digits > 2 * math.modes.precision + 100) return quotientFloat(math, scaled.coefficient, 1n, scaled.exponent);
  math.charge(conversionCost(digits));
  return fromScaled(scaled, math.modes);
}

/** The significant digits of a finite float, of which the first counts `10 ** x.e`. */
export function digitsOf(x: Float): string {
  const text = x.d.map((limb, i) => (i > 0 ? String(LIMB + limb).slice(1) : limb)).join("");
  let end = text.length;
  while (end > 1 && text[end - 1] === "0") end--;
  return text.slice(0, end);
}

const HORNER_LIMBS = 40;

/** The exact value of a finite float. The coefficient does not end in a zero. */
export function toScaled(x: Float): Scaled {
  const limbs = x.d;
  if (limbs.length > HORNER_LIMBS) {
    const digits = digitsOf(x);
    return { coefficient: BigInt(x.s) * BigInt(digits), exponent: x.e + 1 - digits.length };
  }
  const last = limbs.length - 1;
  let tail = limbs[last] as number;
  let width = LIMB_DIGITS;
  for (; tail > 0 && tail % 10 === 0; width--) tail /= 10;
  let head = BigInt(last % 2 === 1 ? (limbs[0] as number) : 0);
  for (let i = last % 2; i < last; i += 2) {
    head = head * 100000000000000n + BigInt((limbs[i] as number) * LIMB + (limbs[i + 1] as number));
  }
  const coefficient = head * powerOfTen(width) + BigInt(tail);
  return { coefficient: x.s < 0 ? -coefficient : coefficient, exponent: (placeOf(x) - last + 1) * LIMB_DIGITS - width };
}

/** The correctly rounded float of `dividend / divisor × 10 ** exponent`. The divisor is not zero. */
export function quotientFloat(math: Context, dividend: bigint, divisor: bigint, exponent = 0): Float {
  const { precision } = math.modes;
  const above = digitCount(dividend);
  const below = digitCount(divisor);
  math.charge(conversionCost(precision) + conversionCost(Math.max(above, below)) / 2);
  const shift = precision + 4 + below - above;
  const top = shift > 0 ? magnitude(dividend) * powerOfTen(shift) : magnitude(dividend);
  const bottom = shift < 0 ? magnitude(divisor) * powerOfTen(-shift) : magnitude(divisor);
  const quotient = top / bottom;
  // A last digit of 1 stands for any remainder, so that a near tie is not taken for a tie.
  const digits = quotient.toString() + (quotient * bottom === top ? "0" : "1");
  return fromDigits(dividend < 0n !== divisor < 0n ? -1 : 1, digits, exponent - shift - 1, math.modes);
}

/** An integer as a float with all of its digits. */
export function exactFloat(math: Context, x: Integer): Float {
  if (typeof x === "bigint") {
    math.charge(conversionCost(digitCount(x)));
    return fromScaled({ coefficient: x, exponent: 0 });
  }
  const size = Math.abs(x);
  const sign = x < 0 ? -1 : 1;
  return size < LIMB ? fromLimbs(sign, 0, [size | 0], EXACT) : fromDigits(sign, String(size), 0);
}

/** Any real as a float in the context's precision and rounding. */
export function toFloat(math: Context, x: Real): Float {
  if (isFraction(x)) return quotientFloat(math, x.numerator, x.denominator);
  if (!isFloat(x)) return roundScaled(math, { coefficient: BigInt(x), exponent: 0 });
  if (!x.d) return x;
  math.charge(x.d.length);
  return fromLimbs(x.s, placeOf(x), x.d.slice(), math.modes);
}
