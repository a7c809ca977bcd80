// Carries numbers from the tower to the kernels, and results back.
import { CalcError } from "../errors/calc-error";
import type { Precision } from "../kernels/ball";
import type { ComplexBall } from "../kernels/complex";
import { type Exact, ratioOf } from "../kernels/exact";
import { argument } from "../kernels/functions";
import { approximate, patiently, type Rounded, roundExact, type Target, type Tiebreak } from "../kernels/rounding";
import { isFiniteNumber } from "../numbers/compare";
import { complex, imaginaryPart, realPart } from "../numbers/complex";
import { conversionCost } from "../numbers/digits";
import { float, fromScaled, toScaled } from "../numbers/float";
import { fraction } from "../numbers/rational";
import type { Context } from "../values/context";
import { type Float, integer, isFloat, isFraction, type Numeric, type Real, type Value } from "../values/value";

/** The exact value of a finite real. */
export function toExact(math: Context, x: Real): Exact {
  if (isFraction(x)) return { coefficient: x.numerator, denominator: x.denominator, exponent: 0 };
  if (!isFloat(x)) return { coefficient: BigInt(x), exponent: 0 };
  math.charge(conversionCost(7 * x.d.length));
  return toScaled(x);
}

export function targetOf({ modes }: Context): Target {
  return { digits: modes.precision, rounding: modes.rounding };
}

export function fromRounded(math: Context, x: Rounded): Float {
  math.charge(conversionCost(math.modes.precision));
  return fromScaled(x);
}

/** A rational result. It stays exact if its arguments were, and is then a fraction where a quotient would be. */
export function fromExact(math: Context, x: Exact, exactly: boolean, fractions = math.modes.fractions): Real {
  if (exactly) {
    const [top, bottom] = ratioOf(x, math);
    if (fractions || top % bottom === 0n) return fraction(math, integer(top), integer(bottom));
  }
  return fromRounded(math, roundExact(x, targetOf(math), math));
}

export function undefinedAt(math: Context, name: string, values: readonly Value[], suggestion?: string): CalcError {
  const shown = values.map((value) => math.format(value).replace(/^(.{40}).{4,}/s, "$1…"));
  return new CalcError("domain", `${name} is undefined for ${shown.join(" and ")}`, { suggestion });
}

/** What a function gives at a pole: an infinity in infinite mode, and otherwise an error. */
export function pole(math: Context, name: string, values: readonly Value[], sign = 1): Float {
  if (math.modes.infinite) return float(sign * Infinity);
  throw undefinedAt(math, name, values, "It has a pole there. Use infinite-on to get an infinity.");
}

/** Rounds what a calculation on balls gives. A part that is zero is the integer, so that a real result is real. */
export function rounded(math: Context, calculate: (work: Precision) => ComplexBall, tiebreak?: Tiebreak): Numeric {
  const [re, im] = approximate(calculate, targetOf(math), math, tiebreak);
  return im.coefficient
    ? complex(re.coefficient ? fromRounded(math, re) : 0, fromRounded(math, im))
    : fromRounded(math, re);
}

/** The function `name` of finite numbers, from a formula on their balls. It may have exact values. */
export function correctlyRounded<const Values extends readonly Numeric[]>(
  math: Context,
  name: string,
  values: Values,
  calculate: (work: Precision, ...values: { [Index in keyof Values]: ComplexBall }) => ComplexBall,
): Numeric {
  if (!values.every(isFiniteNumber)) throw undefinedAt(math, name, values);
  const parts = values.map((z) => [toExact(math, realPart(z)), toExact(math, imaginaryPart(z))] as const);
  const balls = (work: Precision) => parts.map(([re, im]): ComplexBall => [argument(work, re), argument(work, im)]);
  const tiebreak = patiently(parts.flat(), targetOf(math));
  return rounded(
    math,
    (work) => calculate(work, ...(balls(work) as { [Index in keyof Values]: ComplexBall })),
    tiebreak,
  );
}
