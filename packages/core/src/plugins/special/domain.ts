import { undefinedAt } from "@calc/core/kernels";
import { type Context, isComplex, isFloat, isInteger, type Numeric, type Real, type Value } from "@calc/core/kit";
import { isFiniteNumber, realPart, sign } from "@calc/core/numbers";

export function isWholeNumber(x: Numeric): x is Real {
  return isInteger(x) || (isFloat(x) && x.isInteger());
}

/** Whether the gamma function has a pole at x. */
export function isPole(x: Numeric): boolean {
  return isWholeNumber(x) && sign(x) <= 0;
}

export function isPositive(x: Numeric): boolean {
  return sign(realPart(x)) > 0;
}

/** 1 or -1 for an infinity, and otherwise 0. */
export function infinitySign(x: Numeric): number {
  return isComplex(x) || isFiniteNumber(x) ? 0 : sign(x) || 0;
}

/** Refuses the arguments of the function `name` unless `holds`. */
export function demand(math: Context, holds: boolean, name: string, values: readonly Value[], needs?: string): void {
  if (!holds) throw undefinedAt(math, name, values, needs && `It needs ${needs}.`);
}
