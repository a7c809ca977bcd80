import { CalcError } from "@calc/core/kit";
import { combine, type Powers } from "./powers";

/** An exact multiple of a product of units. The ratio is not kept in lowest terms; its denominator is positive. */
export interface Term {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly units: Powers;
}

export const ONE: Term = { numerator: 1n, denominator: 1n, units: [] };

/** Keeps every operation on terms cheap, however units are defined in terms of each other. */
const MOST_DIGITS = 5000;

function checkLength(digits: number): void {
  if (digits > MOST_DIGITS) throw new CalcError("overflow", `A unit's size needs over ${MOST_DIGITS} digits`);
}

export function digitsOf({ numerator, denominator }: Term): number {
  return 1.21 * Math.max(numerator.toString(16).length, denominator.toString(16).length);
}

/** Reads a number such as `2.54` or `1e-7`. */
export function decimalTerm(text: string): Term {
  const [mantissa = "", exponent = "0"] = text.split("e");
  const [whole = "", decimals = ""] = mantissa.split(".");
  const shift = Number(exponent) - decimals.length;
  checkLength(mantissa.length + Math.abs(shift));
  const [digits, scale] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? { ...ONE, numerator: digits, denominator: scale } : { ...ONE, numerator: digits * scale };
}

/** `left` times `right` raised to `exponent`, which must be whole unless `right` is only units. */
export function times(left: Term, right: Term, exponent = 1): Term {
  const units = combine(left.units, right.units, exponent);
  if (right.numerator === right.denominator) return { ...left, units };
  if (right.numerator === 0n) throw new CalcError("domain", "A unit cannot have a size of zero");
  if (!Number.isInteger(exponent)) throw new CalcError("domain", "A number in a unit needs a whole power");
  checkLength(digitsOf(left) + digitsOf(right) * Math.abs(exponent));
  const power = BigInt(Math.abs(exponent));
  const [above, below] = exponent < 0 ? [right.denominator, right.numerator] : [right.numerator, right.denominator];
  const sign = below < 0n ? -1n : 1n;
  return {
    numerator: left.numerator * (sign * above) ** power,
    denominator: left.denominator * (sign * below) ** power,
    units,
  };
}
