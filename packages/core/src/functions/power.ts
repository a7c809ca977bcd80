// Powers and roots on the tower. The result is the principal value.
import * as balls from "../kernels/complex";
import { absolute, type Exact, reciprocal } from "../kernels/exact";
import { exactRoot, power as realPower, root, smallRatio, sumOfSquares } from "../kernels/powers";
import { absolute as absoluteValue, add, divide, multiply, negate } from "../numbers/arithmetic";
import { compareReals, isExact, isFiniteNumber, isZero, sign } from "../numbers/compare";
import { complex, imaginaryPart, realPart } from "../numbers/complex";
import { float, INFINITY, NAN } from "../numbers/float";
import { integerPower } from "../numbers/power";
import { toNumber } from "../numbers/whole";
import type { Context, Rounding } from "../values/context";
import { isComplex, isFraction, isInteger, type Numeric, type Real } from "../values/value";
import { correctlyRounded, fromExact, fromRounded, targetOf, toExact, undefinedAt } from "./bridge";

const MIRRORED: Partial<Record<Rounding, Rounding>> = { floor: "ceiling", ceiling: "floor" };

/** −f, where f is calculated in a context that makes its negative round the right way. */
function negated(math: Context, calculate: (math: Context) => Real): Real {
  const rounding = MIRRORED[math.modes.rounding];
  return negate(calculate(rounding ? math.with({ rounding }) : math));
}

/** x^y for a finite x > 0. `exactly` says whether y counts as exact. */
function positivePower(math: Context, x: Real, y: Exact, exactly: boolean): Real {
  const base = toExact(math, x);
  const [top = 0, bottom = 0] = (exactly && isExact(x) && smallRatio(y, math)) || [];
  const rational = bottom ? exactRoot(base, bottom, math) : undefined;
  if (rational) return integerPower(math, fromExact(math, rational, true, true), top) as Real;
  return fromRounded(math, realPower(base, y, targetOf(math), math));
}

/** How many quarter turns (−1)^y makes, if that is a whole number. */
function quarterTurns(y: Exact): number | undefined {
  const { coefficient, exponent, denominator = 1n } = y;
  if (denominator === 1n && exponent >= 0) return exponent ? 0 : Number((2n * coefficient) & 3n);
  if (denominator === 2n) return Number(coefficient & 3n);
  return exponent === -1 && coefficient % 5n === 0n ? Number((coefficient / 5n) & 3n) : undefined;
}

function negativePower(math: Context, x: Real, y: Real): Numeric {
  const exponent = toExact(math, y);
  const turns = quarterTurns(exponent);
  if (turns === undefined) return complexPower(math, x, y);
  const size = (context: Context): Real => positivePower(context, negate(x), exponent, isExact(y));
  const part = turns < 2 ? size(math) : negated(math, size);
  return turns % 2 ? complex(0, part) : part;
}

function complexPower(math: Context, x: Numeric, y: Numeric): Numeric {
  return correctlyRounded(math, "pow", [x, y], balls.pow);
}

/** A power with an infinity or NaN in it. */
function unboundedPower(math: Context, x: Numeric, y: Numeric): Numeric {
  if (isComplex(x) || isComplex(y)) throw undefinedAt(math, "pow", [x, y]);
  const size = compareReals(math, absoluteValue(x), 1);
  if (Number.isNaN(size + sign(y)) || isZero(y)) return NAN;
  if (size === 0) return sign(x) > 0 ? x : NAN;
  if (size !== sign(y)) return 0;
  if (sign(x) > 0) return INFINITY;
  const turns = isFiniteNumber(y) ? quarterTurns(toExact(math, y)) : undefined;
  if (turns === undefined) throw undefinedAt(math, "pow", [x, y]);
  const part = turns < 2 ? INFINITY : negate(INFINITY);
  return turns % 2 ? complex(0, part) : part;
}

export function power(math: Context, x: Numeric, y: Numeric): Numeric {
  if (isZero(x) && !isComplex(y) && sign(y) < 0) return divide(math, 1, x);
  if (!isFiniteNumber(x) || !isFiniteNumber(y)) return unboundedPower(math, x, y);
  if (isZero(y)) return isExact(x) && isExact(y) ? 1 : float(1);
  if (isInteger(y) && isExact(x)) return integerPower(math, x, y);
  if (isZero(x)) {
    if (sign(realPart(y)) > 0) return x;
    throw undefinedAt(math, "pow", [x, y]);
  }
  if (y === 2) return multiply(math, x, x);
  if (isFraction(y) && y.denominator === 2n && isComplex(x) && isExact(x)) {
    const half = sqrt(math, x);
    if (isExact(half)) return integerPower(math, half, y.numerator);
  }
  if (isComplex(x) || isComplex(y)) return complexPower(math, x, y);
  return sign(x) < 0 ? negativePower(math, x, y) : positivePower(math, x, toExact(math, y), isExact(y));
}

/** The root of a finite x ≥ 0, which is exact if x is and has one. */
function rootOf(math: Context, x: Exact, degree: number, exactly: boolean): Real {
  const rational = exactly && (x.coefficient ? exactRoot(x, degree, math) : x);
  return rational ? fromExact(math, rational, true, true) : fromRounded(math, root(x, degree, targetOf(math), math));
}

export function sqrt(math: Context, x: Numeric): Numeric {
  if (isComplex(x))
    return (isExact(x) && exactSqrt(math, x.re, x.im)) || correctlyRounded(math, "sqrt", [x], balls.sqrt);
  const size = isFiniteNumber(x) ? rootOf(math, absolute(toExact(math, x)), 2, isExact(x)) : absoluteValue(x);
  return sign(x) < 0 ? complex(0, size) : size;
}

function exactSqrt(math: Context, a: Real, b: Real): Numeric | undefined {
  const exactly = math.with({ fractions: true });
  const re = sqrt(exactly, divide(exactly, add(exactly, hypot(exactly, a, b), a), 2));
  return isExact(re) ? complex(realPart(re), divide(exactly, b, multiply(exactly, 2, realPart(re)))) : undefined;
}

/** x^(1/n), without rounding 1/n first. */
export function principalRoot(math: Context, x: Numeric, n: Numeric): Numeric {
  if (isZero(n)) throw undefinedAt(math, "nroot", [x, n]);
  if (isExact(n) || !isFiniteNumber(n) || !isFiniteNumber(x) || isZero(x)) {
    return power(math, x, divide(math.with({ fractions: true }), 1, n));
  }
  if (!isComplex(x) && !isComplex(n) && sign(x) > 0) return positivePower(math, x, reciprocal(toExact(math, n)), false);
  return correctlyRounded(math, "nroot", [x, n], (work, z, w) => balls.pow(work, z, balls.div(work, balls.UNIT, w)));
}

/** As `principalRoot`, but an odd root of a negative number is the real one. */
export function realRoot(math: Context, x: Numeric, n: Numeric): Numeric {
  const odd = !isComplex(n) && isFiniteNumber(n) && quarterTurns(toExact(math, n)) === 2;
  if (!odd || isComplex(x) || !(sign(x) < 0)) return principalRoot(math, x, n);
  return negated(math, (context) => realPart(principalRoot(context, negate(x), n)));
}

export function hypot(math: Context, x: Numeric, y: Numeric): Real {
  const parts = [x, y].flatMap((z) => [realPart(z), imaginaryPart(z)]);
  if (!parts.every(isFiniteNumber))
    return float(Math.hypot(...parts.map((part) => (isFiniteNumber(part) ? 0 : toNumber(part)))));
  if (parts.every(isExact)) {
    return realPart(
      sqrt(
        math,
        parts.reduce<Real>((total, part) => add(math, total, multiply(math, part, part)), 0),
      ),
    );
  }
  const squares = sumOfSquares(
    parts.map((part) => toExact(math, part)),
    math.modes.precision,
    math,
  );
  return rootOf(math, squares, 2, false);
}
