// The four operations across the tower. A result is exact unless a float went in, or integers do not divide.
import type { Context } from "../values/context";
import {
  type Complex,
  type Float,
  type Integer,
  integer,
  isComplex,
  isFloat,
  isFraction,
  isInteger,
  type Numeric,
  type Real,
} from "../values/value";
import { isFiniteNumber, isZero, sign } from "./compare";
import { complex, imaginaryPart, mapParts, realPart } from "./complex";
import { digitCount, productCost } from "./digits";
import { exactFloat, float, quotientFloat, toFloat } from "./float";
import { addFloats, divideFloats, multiplyFloats, negateFloat } from "./float-arithmetic";
import { addRatios, divisionByZero, fraction, multiplyRatios, product, toRatio, total } from "./rational";

/** A context in which products of floats of the present precision are exact. */
export function widened<C extends Context>(math: C): C {
  return math.with({ precision: 2 * math.modes.precision + 10, rounding: "half-even" }) as C;
}

/** Rounds the floats in a number to the context, and leaves exact parts alone. */
export function narrow(math: Context, x: Real): Real;
export function narrow(math: Context, x: Numeric): Numeric;
export function narrow(math: Context, x: Numeric): Numeric {
  return mapParts(x, (part) => (isFloat(part) ? toFloat(math, part) : part));
}

/** Prepares a real to meet a float, without losing a digit that could show in the result. */
function operand(math: Context, x: Real): Float {
  if (isFloat(x)) return x;
  return isFraction(x) ? toFloat(widened(math), x) : exactFloat(math, x);
}

export function negate(x: Real): Real;
export function negate(x: Numeric): Numeric;
export function negate(x: Numeric): Numeric {
  if (typeof x === "number") return 0 - x;
  if (typeof x === "bigint") return -x;
  if (isFloat(x)) return negateFloat(x);
  return isFraction(x) ? { ...x, numerator: -x.numerator } : complex(negate(x.re), negate(x.im));
}

export function absolute(x: Real): Real {
  return sign(x) < 0 ? negate(x) : x;
}

export function add(math: Context, x: Real, y: Real): Real;
export function add(math: Context, x: Numeric, y: Numeric): Numeric;
export function add(math: Context, x: Numeric, y: Numeric): Numeric {
  if (typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x + y)) return x + y;
  if (isFloat(x) && isFloat(y)) return addFloats(math, x, y, 1);
  if (isInteger(x) && isInteger(y)) return integer(total(math, BigInt(x), BigInt(y)));
  if (isComplex(x) || isComplex(y)) {
    return complex(add(math, realPart(x), realPart(y)), add(math, imaginaryPart(x), imaginaryPart(y)));
  }
  if (isFloat(x) || isFloat(y)) return addFloats(math, operand(math, x), operand(math, y), 1);
  return addRatios(math, toRatio(math, x), toRatio(math, y));
}

export function subtract(math: Context, x: Real, y: Real): Real;
export function subtract(math: Context, x: Numeric, y: Numeric): Numeric;
export function subtract(math: Context, x: Numeric, y: Numeric): Numeric {
  return isFloat(x) && isFloat(y) ? addFloats(math, x, y, -1) : add(math, x, negate(y));
}

function multiplyComplex(math: Context, x: Numeric, y: Numeric): Numeric {
  if (!isComplex(y)) return mapParts(x, (part) => (part === 0 ? 0 : multiply(math, part, y)));
  if (!isComplex(x)) return multiplyComplex(math, y, x);
  const wide = widened(math);
  return complex(
    subtract(math, multiply(wide, x.re, y.re), multiply(wide, x.im, y.im)),
    add(math, multiply(wide, x.re, y.im), multiply(wide, x.im, y.re)),
  );
}

/** `x × numerator / denominator`, rounded once. */
function scaleFloat(math: Context, x: Float, numerator: bigint, denominator: bigint): Float {
  const whole = math.with({ precision: (x.sd() || 0) + digitCount(numerator) + 1 });
  return divideFloats(math, multiplyFloats(whole, x, exactFloat(math, numerator)), exactFloat(math, denominator));
}

export function multiply(math: Context, x: Real, y: Real): Real;
export function multiply(math: Context, x: Numeric, y: Numeric): Numeric;
export function multiply(math: Context, x: Numeric, y: Numeric): Numeric {
  if (typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x * y)) return x * y + 0;
  if (isFloat(x) && isFloat(y)) return multiplyFloats(math, x, y);
  if (isInteger(x) && isInteger(y)) return integer(product(math, BigInt(x), BigInt(y)));
  if (isComplex(x) || isComplex(y)) return multiplyComplex(math, x, y);
  if (!isFloat(x)) return isFloat(y) ? multiply(math, y, x) : multiplyRatios(math, toRatio(math, x), toRatio(math, y));
  return isFraction(y) ? scaleFloat(math, x, y.numerator, y.denominator) : multiplyFloats(math, x, operand(math, y));
}

function divideIntegers(math: Context, x: Integer, y: Integer): Real {
  if (typeof x === "number" && typeof y === "number" && x % y === 0) return x / y + 0;
  if (math.modes.fractions) return fraction(math, x, y);
  if (typeof x === "number" && typeof y === "number") return divideFloats(math, operand(math, x), operand(math, y));
  math.charge(2 * productCost(digitCount(x), digitCount(y)));
  const dividend = BigInt(x);
  const divisor = BigInt(y);
  const quotient = dividend / divisor;
  return quotient * divisor === dividend ? integer(quotient) : quotientFloat(math, dividend, divisor);
}

function divideByComplex(math: Context, x: Numeric, y: Complex): Numeric {
  const wide = widened(math);
  const norm = add(wide, multiply(wide, y.re, y.re), multiply(wide, y.im, y.im));
  return divide(math, multiply(wide, x, complex(y.re, negate(y.im))), norm);
}

export function divide(math: Context, x: Real, y: Real): Real;
export function divide(math: Context, x: Numeric, y: Numeric): Numeric;
export function divide(math: Context, x: Numeric, y: Numeric): Numeric {
  if (isComplex(y)) return divideByComplex(math, x, y);
  if (isZero(y)) {
    if (!math.modes.infinite && isFiniteNumber(x)) throw divisionByZero();
    return multiply(math, x, float(Infinity));
  }
  if (isComplex(x)) return complex(divide(math, x.re, y), divide(math, x.im, y));
  if (isInteger(x) && isInteger(y)) return divideIntegers(math, x, y);
  if (isFloat(x) && isFraction(y)) return scaleFloat(math, x, y.denominator, y.numerator);
  if (isFloat(x) || isFloat(y)) return divideFloats(math, operand(math, x), operand(math, y));
  const { numerator, denominator } = toRatio(math, y);
  return multiplyRatios(math, toRatio(math, x), { numerator: denominator, denominator: numerator });
}
