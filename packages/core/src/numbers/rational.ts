// Exact arithmetic on integers and fractions.
import { CalcError } from "../errors/calc-error";
import type { Context } from "../values/context";
import { type Float, type Fraction, type Integer, integer, isFloat, isFraction, type Real } from "../values/value";
import { digitCount, log10, powerOfTen, productCost, reserveDigits } from "./digits";
import { toScaled } from "./float";
import { gcd } from "./gcd";

export type Rational = Integer | Fraction;

/** A quotient with a positive denominator, not always in lowest terms. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function divisionByZero(): CalcError {
  return new CalcError("division-by-zero", "Division by zero", { suggestion: "Use infinite-on to get an infinity." });
}

export function notFinite(x: Float): CalcError {
  return new CalcError(
    "domain",
    `A finite number is needed, but found ${x.isNaN() ? "nan" : x.s < 0 ? "-inf" : "inf"}`,
  );
}

/** The quotient of integers that have no common factor. */
export function coprimeFraction(numerator: bigint, denominator: bigint): Rational {
  if (denominator < 0n) return coprimeFraction(-numerator, -denominator);
  return denominator === 1n ? integer(numerator) : { type: "fraction", numerator, denominator };
}

/** The exact quotient in lowest terms, which may be an integer. */
export function fraction(math: Context, numerator: Integer, denominator: Integer): Rational {
  const top = BigInt(numerator);
  const bottom = BigInt(denominator);
  if (bottom === 0n) throw divisionByZero();
  const common = gcd(math, top, bottom);
  return coprimeFraction(top / common, bottom / common);
}

/** The exact value of a finite real. */
export function toRatio(math: Context, x: Real): Ratio {
  if (isFraction(x)) return x;
  if (!isFloat(x)) return { numerator: BigInt(x), denominator: 1n };
  if (!x.isFinite()) throw notFinite(x);
  reserveDigits(math, Math.max(Math.abs(x.e), x.sd()));
  const { coefficient, exponent } = toScaled(x);
  const scale = powerOfTen(Math.abs(exponent));
  return exponent < 0
    ? { numerator: coefficient, denominator: scale }
    : { numerator: coefficient * scale, denominator: 1n };
}

/** Multiplies integers within the limits. */
export function product(math: Context, x: bigint, y: bigint): bigint {
  const a = Math.max(0, log10(x));
  const b = Math.max(0, log10(y));
  math.checkDigits(Math.floor(a + b) + 1);
  math.charge(productCost(a, b));
  return x * y;
}

/** Adds integers within the limits. */
export function total(math: Context, x: bigint, y: bigint): bigint {
  const sum = x + y;
  const digits = digitCount(sum);
  math.checkDigits(digits);
  math.charge(2 + (digits >> 3));
  return sum;
}

// Both cancel before they multiply, which keeps the divisors small (Knuth, TAOCP 4.5.1).

export function addRatios(math: Context, x: Ratio, y: Ratio): Rational {
  const shared = gcd(math, x.denominator, y.denominator);
  const rest = x.denominator / shared;
  const sum = product(math, x.numerator, y.denominator / shared) + product(math, y.numerator, rest);
  const common = gcd(math, sum, shared);
  return coprimeFraction(sum / common, product(math, rest, y.denominator / common));
}

export function multiplyRatios(math: Context, x: Ratio, y: Ratio): Rational {
  const first = gcd(math, x.numerator, y.denominator);
  const second = gcd(math, y.numerator, x.denominator);
  return coprimeFraction(
    product(math, x.numerator / first, y.numerator / second),
    product(math, x.denominator / second, y.denominator / first),
  );
}
