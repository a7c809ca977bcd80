// Functions of one argument on the tower: their exact values, poles, infinities and degrees.
import { type Precision, ZERO } from "../kernels/ball";
import type { ComplexBall } from "../kernels/complex";
import { compare, type Exact, exact, magnitude, ratioOf } from "../kernels/exact";
import { argument, asymptote, convertAngle, type FunctionName, KERNELS, type Kernel } from "../kernels/functions";
import { isExact, isFiniteNumber } from "../numbers/compare";
import { float } from "../numbers/float";
import { powerBySquaring } from "../numbers/power";
import { toNumber } from "../numbers/whole";
import type { Context } from "../values/context";
import { isComplex, type Numeric, type Real } from "../values/value";
import { correctlyRounded, fromExact, pole, rounded, toExact, undefinedAt } from "./bridge";

/**
 * The same function on doubles. It is asked only at infinities and at the few points where the value can be rational:
 * 0, ±1/2 and ±1 (Lindemann), and multiples of 15 degrees (Niven).
 */
export type Outline = (x: number) => number;

const DEGREE = Math.PI / 180;

/** x / unit, if that is a small whole number. */
function multiple(math: Context, x: Exact, unit: number): number | undefined {
  if (x.coefficient && Math.abs(magnitude(x)) > 3) return undefined;
  const rough = 10 ** magnitude(x) / unit;
  const count = Math.round(rough) * (x.coefficient < 0n ? -1 : 1);
  if (Math.abs(rough - Math.abs(count)) > 1e-6) return undefined;
  return compare(x, exact(BigInt(count * unit * 10), -1), math) === 0 ? count : undefined;
}

/** An angle in degrees without its whole turns. */
function withinTurn(math: Context, x: Exact): Exact {
  if (magnitude(x) < 2) return x;
  const [top, bottom] = ratioOf({ ...x, exponent: Math.min(x.exponent, 0) }, math);
  const scale = x.exponent > 0 ? powerBySquaring(10n, x.exponent, (a, b) => (a * b) % 360n) : 1n;
  return exact((top * scale) % (360n * bottom), 0, bottom);
}

/** The value that an outline shows to be a pole or a multiple of one half. */
function special(math: Context, name: string, x: Real, value: number): Real | undefined {
  if (Math.abs(value) > 1e9) return pole(math, name, [x], Number.isFinite(value) ? 1 : Math.sign(value));
  const halves = Math.round(2 * value);
  return Math.abs(2 * value - halves) < 1e-9 ? fromExact(math, exact(BigInt(halves), 0, 2n), isExact(x)) : undefined;
}

/** The limit of a function at an infinity. That of an angle is a right angle. */
function limit(math: Context, name: FunctionName, outline: Outline, x: Real): Numeric {
  const [at, value] = [toNumber(x), outline(toNumber(x))];
  if (Number.isNaN(at)) return x;
  if (Number.isNaN(value)) throw undefinedAt(math, name, [x]);
  if (name === "atan") return unary(math, "asin", Math.asin, Math.sign(at));
  return Number.isFinite(value) ? value + 0 : float(value);
}

export function unary(math: Context, name: FunctionName, outline: Outline, x: Numeric): Numeric {
  const kernel: Kernel = KERNELS[name];
  const degrees = math.modes.degrees ? kernel.angle : undefined;
  const calculate = (work: Precision, z: ComplexBall): ComplexBall => {
    const result = kernel.calculate(work, degrees === "argument" ? convertAngle(work, z, true) : z);
    return degrees === "result" ? convertAngle(work, result, false) : result;
  };
  if (isComplex(x)) {
    if (name === "atan" && math.equal(x.re, 0) && math.equal(math.abs(x.im), 1)) throw undefinedAt(math, name, [x]);
    return correctlyRounded(math, name, [x], calculate);
  }
  if (!isFiniteNumber(x)) return limit(math, name, outline, x);

  const value = degrees === "argument" ? withinTurn(math, toExact(math, x)) : toExact(math, x);
  const count = multiple(math, value, degrees === "argument" ? 15 : 0.5);
  if (count !== undefined && (degrees === "argument" || Math.abs(count) <= 2)) {
    const rough = outline(degrees === "argument" ? count * 15 * DEGREE : count / 2);
    const known = special(math, name, x, degrees === "result" ? rough / DEGREE : rough);
    if (known !== undefined) return known;
  }
  // Beyond ±1 the real part of an arc sine or cosine is a whole number of degrees.
  if (degrees === "result" && name !== "atan" && magnitude(value) > -1e-9)
    return correctlyRounded(math, name, [x], calculate);
  const periodic = kernel.angle === "argument";
  if (periodic) math.checkDigits(Math.ceil(magnitude(value)));
  return rounded(
    math,
    (work) => calculate(work, [argument(work, value, periodic), ZERO]),
    asymptote(kernel, value, math),
  );
}
