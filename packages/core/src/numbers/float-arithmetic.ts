// The four operations on floats, each rounded once.
import type { Context } from "../values/context";
import type { Float } from "../values/value";
import { conversionCost } from "./digits";
import { float, fromScaled, quotientFloat, toFloat, toScaled } from "./float";
import { addLimbs, assemble, divideShort, LIMB_DIGITS, multiplyLimbs, SCHOOLBOOK_LIMBS } from "./limbs";

/** Stands in for a float where an infinity or NaN is involved, since JavaScript's numbers follow the same rules. */
export function outline(x: Float): number {
  return x.d ? (x.d[0] === 0 ? 0 : x.s) : x.s * Infinity;
}

export function negateFloat(x: Float): Float {
  if (!x.d) return float(-outline(x));
  return x.d[0] === 0 ? x : assemble(-x.s, x.e, x.d);
}

/** Adds `y`, or subtracts it if `direction` is -1. */
export function addFloats(math: Context, x: Float, y: Float, direction: number): Float {
  if (!x.d || !y.d) return float(outline(x) + direction * outline(y));
  if (y.d[0] === 0) return toFloat(math, x);
  if (x.d[0] === 0) return toFloat(math, direction < 0 ? negateFloat(y) : y);
  const gap = Math.min(Math.abs(x.e - y.e), math.modes.precision);
  math.charge(4 + x.d.length + y.d.length + (gap >> 2));
  return addLimbs(x, y, direction * y.s, math.modes);
}

export function multiplyFloats(math: Context, x: Float, y: Float): Float {
  if (!x.d || !y.d) return float(outline(x) * outline(y));
  const limbs = x.d.length + y.d.length;
  const shorter = Math.min(x.d.length, y.d.length);
  if (shorter <= SCHOOLBOOK_LIMBS) {
    math.charge(4 + limbs * (1 + (shorter >> 4)));
    return multiplyLimbs(x, y, math.modes);
  }
  math.charge(conversionCost(limbs * LIMB_DIGITS));
  const a = toScaled(x);
  const b = x === y ? a : toScaled(y);
  return fromScaled({ coefficient: a.coefficient * b.coefficient, exponent: a.exponent + b.exponent }, math.modes);
}

/** The divisor is not zero. */
export function divideFloats(math: Context, x: Float, y: Float): Float {
  if (!x.d || !y.d) return float(outline(x) / outline(y));
  math.charge(4 + x.d.length + (math.modes.precision >> 2));
  const quotient = divideShort(x, y, math.modes);
  if (quotient) return quotient;
  math.charge(conversionCost((x.d.length + y.d.length) * LIMB_DIGITS) / 2);
  const a = toScaled(x);
  const b = toScaled(y);
  return quotientFloat(math, a.coefficient, b.coefficient, a.exponent - b.exponent);
}
