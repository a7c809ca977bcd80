import type { Context } from "../values/context";
import { isComplex, isFloat, isFraction, isInteger, type Numeric, type Real, type Value } from "../values/value";
import { imaginaryPart, realPart } from "./complex";
import { digitCount, log10, productCost } from "./digits";
import { exactFloat } from "./float";
import { outline } from "./float-arithmetic";
import { compareMagnitudes } from "./limbs";
import { toRatio } from "./rational";

/** Whether a value is the integer or the float zero. */
export function isZero(x: Value): boolean {
  return x === 0 || (isFloat(x) && x.isZero());
}

/** Whether a number holds no float. */
export function isExact(x: Numeric): boolean {
  return isComplex(x) ? !isFloat(x.re) && !isFloat(x.im) : !isFloat(x);
}

/** Whether a number holds no infinity and no NaN. */
export function isFiniteNumber(x: Numeric): boolean {
  return isComplex(x) ? isFiniteNumber(x.re) && isFiniteNumber(x.im) : !isFloat(x) || x.isFinite();
}

/** -1, 0, 1 or NaN. */
export function sign(x: Real): number {
  if (isFloat(x)) return Math.sign(outline(x));
  const signed = isFraction(x) ? x.numerator : x;
  return signed > 0 ? 1 : signed < 0 ? -1 : 0;
}

/** The decimal logarithm of the magnitude of a finite real that is not zero, give or take one. */
export function orderOfMagnitude(x: Real): number {
  if (isFloat(x)) return x.e;
  return isFraction(x) ? log10(x.numerator) - log10(x.denominator) : log10(x);
}

function compareExactly(math: Context, x: Real, y: Real): number {
  const a = toRatio(math, x);
  const b = toRatio(math, y);
  const left = a.numerator * b.denominator;
  math.charge(2 * productCost(digitCount(left)));
  return compareReals(math, left, b.numerator * a.denominator);
}

/** -1, 0 or 1 by exact value, or NaN if either is NaN. */
export function compareReals(math: Context, x: Real, y: Real): number {
  if (isInteger(x) && isInteger(y)) {
    // Integers of different lengths compare at once, but equally long ones may agree in nearly all their digits.
    if (Math.abs(Number(x)) === Infinity && Number(x) === Number(y)) math.charge(digitCount(x) / 50);
    return x < y ? -1 : x > y ? 1 : 0;
  }
  if (isFloat(x) && isFloat(y) && x.s === y.s && x.d?.[0] && y.d?.[0]) {
    math.charge(x.d.length >> 3);
    return x.s * Math.sign(compareMagnitudes(x, y)) || 0;
  }
  const side = sign(x);
  if (side !== sign(y) || side === 0) return Math.sign(side - sign(y));
  if (!isFiniteNumber(x) || !isFiniteNumber(y)) return side * (+isFiniteNumber(y) - +isFiniteNumber(x)) || 0;
  if (typeof x === "number" && isFloat(y)) return compareReals(math, exactFloat(math, x), y);
  if (isFloat(x) && typeof y === "number") return compareReals(math, x, exactFloat(math, y));
  if (!isFloat(x)) math.chargeFor(x);
  if (!isFloat(y)) math.chargeFor(y);
  const gap = orderOfMagnitude(x) - orderOfMagnitude(y);
  return Math.abs(gap) > 2 ? side * Math.sign(gap) : compareExactly(math, x, y);
}

export function equalNumbers(math: Context, x: Numeric, y: Numeric): boolean {
  return (
    compareReals(math, realPart(x), realPart(y)) === 0 && compareReals(math, imaginaryPart(x), imaginaryPart(y)) === 0
  );
}
