// Rounding to whole numbers and to places, and division with a remainder.
import type { Context, Rounding } from "../values/context";
import { type Integer, integer, isFloat, isFraction, isInteger, type Real } from "../values/value";
import { add, multiply, subtract } from "./arithmetic";
import { isFiniteNumber, isZero, orderOfMagnitude, sign } from "./compare";
import { digitCount, log10, powerOfTen, productCost, reserveDigits } from "./digits";
import { fromScaled, NAN, quotientFloat, toFloat, toScaled } from "./float";
import { powerBySquaring } from "./power";
import { divisionByZero, fraction, notFinite, product, toRatio } from "./rational";
import { roundedQuotient } from "./rounding";

/** The nearest JavaScript number, for estimates and for drawing. */
export function toNumber(x: Real): number {
  if (isFloat(x)) return x.toNumber();
  if (!isFraction(x)) return Number(x);
  const [top, bottom] = [Number(x.numerator), Number(x.denominator)];
  return Number.isFinite(top + bottom) ? top / bottom : sign(x) * 10 ** (log10(x.numerator) - log10(x.denominator));
}

/** A real as a quotient times a power of ten, so that a huge exponent is never multiplied out. */
function split(math: Context, x: Real): { top: bigint; bottom: bigint; exponent: number } {
  if (!isFloat(x)) {
    const { numerator, denominator } = toRatio(math, x);
    return { top: numerator, bottom: denominator, exponent: 0 };
  }
  if (!x.isFinite()) throw notFinite(x);
  reserveDigits(math, x.sd());
  const { coefficient, exponent } = toScaled(x);
  return { top: coefficient, bottom: 1n, exponent };
}

function scaleUp(math: Context, x: bigint, exponent: number): bigint {
  if (exponent <= 0 || x === 0n) return x;
  reserveDigits(math, Math.floor(log10(x)) + 1 + exponent);
  return x * powerOfTen(exponent);
}

/** The exact quotient `x / y × 10 ** places`, rounded to an integer. */
function roundQuotient(math: Context, x: Real, y: Real, rounding: Rounding, places = 0): Integer {
  if (isZero(y)) throw divisionByZero();
  const a = split(math, x);
  const b = split(math, y);
  if (orderOfMagnitude(x) - orderOfMagnitude(y) + places < -3) {
    return integer(roundedQuotient(BigInt(sign(x) * sign(y)), 3n, rounding));
  }
  const shift = a.exponent - b.exponent + places;
  const dividend = scaleUp(math, product(math, a.top, b.bottom), shift);
  const divisor = scaleUp(math, product(math, b.top, a.bottom), -shift);
  math.charge(2 * productCost(digitCount(dividend), digitCount(divisor)));
  return integer(roundedQuotient(dividend, divisor, rounding));
}

/** Refuses an infinity or NaN. */
export function roundToInteger(math: Context, x: Real, rounding: Rounding): Integer {
  return isInteger(x) ? x : roundQuotient(math, x, 1, rounding);
}

/** Keeps `places` digits after the point. The result is an integer if that is none, and otherwise a float. */
export function roundToPlaces(math: Context, x: Real, places: number, rounding: Rounding): Real {
  if (places > 0 && (isInteger(x) || (isFloat(x) && x.dp() <= places))) return x;
  const coefficient = BigInt(roundQuotient(math, x, 1, rounding, places));
  return places > 0 ? fromScaled({ coefficient, exponent: -places }) : integer(scaleUp(math, coefficient, -places));
}

export function floorDivide(math: Context, x: Real, y: Real): Integer {
  if (typeof x !== "number" || typeof y !== "number" || y === 0) return roundQuotient(math, x, y, "floor");
  const rest = x % y;
  return (x - rest) / y - (rest !== 0 && rest < 0 !== y < 0 ? 1 : 0) + 0;
}

/** The remainder of flooring division, which has the sign of `y`. */
export function modulo(math: Context, x: Real, y: Real): Real {
  if (isZero(y)) throw divisionByZero();
  if (typeof x === "number" && typeof y === "number") {
    const rest = x % y;
    return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest + 0;
  }
  if (!isFiniteNumber(x) || Number.isNaN(sign(y))) return NAN;
  if (isZero(x) || !isFiniteNumber(y) || orderOfMagnitude(x) < orderOfMagnitude(y) - 3) {
    return sign(x) === -sign(y) ? add(math, x, y) : isFloat(y) ? toFloat(math, x) : x;
  }
  const a = split(math, x);
  const b = split(math, y);
  const shift = a.exponent - b.exponent;
  const divisor = scaleUp(math, product(math, b.top, a.bottom), -shift);
  let dividend = product(math, a.top, b.bottom);
  if (shift > 0) dividend *= powerBySquaring(10n, shift, (p, q) => product(math, p, q) % divisor);
  math.charge(productCost(digitCount(dividend), digitCount(divisor)));
  let rest = dividend % divisor;
  if (rest !== 0n && rest < 0n !== divisor < 0n) rest += divisor;
  if (isInteger(x) && isInteger(y)) return integer(rest);
  const bottom = a.bottom * b.bottom;
  if (!isFloat(x) && !isFloat(y)) return fraction(math, rest, bottom);
  return quotientFloat(math, rest, bottom, Math.min(a.exponent, b.exponent));
}

/** The rounded quotient, and what is left of `x` after it. */
export function divideWhole(math: Context, x: Real, y: Real, rounding: Rounding): [Integer, Real] {
  const quotient = roundQuotient(math, x, y, rounding);
  const exact = math.with({ precision: math.modes.precision + digitCount(quotient) + (isFloat(y) ? y.sd() : 0) });
  return [quotient, subtract(math, x, multiply(exact, quotient, y))];
}
