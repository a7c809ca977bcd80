// The functions of one argument, correctly rounded.
import type { Meter } from "../values/context";
import { type Ball, ball, type Precision, ZERO } from "./ball";
import type { ComplexBall } from "./complex";
import * as complex from "./complex";
import { pi } from "./constants";
import { type Exact, exact, magnitude, reciprocal, signOf } from "./exact";
import { gamma, logGamma } from "./gamma";
import { errorFunction } from "./hypergeometric";
import { BITS_PER_DIGIT } from "./integers";
import { approximate, beyond, type Rounded, type Target, type Tiebreak } from "./rounding";

type Calculate = (work: Precision, z: ComplexBall) => ComplexBall;

/**
 * A rational number that a function approaches, and the side from which it does, for x with the sign s.
 * Without it, exp(1e-999999) would take a million digits to round upwards.
 */
type Asymptote = (x: Exact, s: number) => [limit: Exact | number, side: number];

export interface Kernel {
  readonly calculate: Calculate;
  /** For |x| below 1, and above it. */
  readonly near?: Asymptote;
  readonly far?: Asymptote;
  /** Whether its argument or its result is an angle. */
  readonly angle?: "argument" | "result";
}

function inverted(calculate: Calculate): Calculate {
  return (work, z) => complex.div(work, complex.UNIT, calculate(work, z));
}

const above: Asymptote = (x, s) => [x, s];
const below: Asymptote = (x, s) => [x, -s];
const toSign: Asymptote = (_, s) => [s, -s];

export const KERNELS = {
  exp: { calculate: complex.exp, near: (_, s) => [1, s] },
  expm1: { calculate: complex.expm1, near: (x) => [x, 1], far: () => [-1, 1] },
  ln: { calculate: complex.ln },
  log1p: { calculate: complex.log1p, near: (x) => [x, -1] },
  sin: { calculate: complex.sin, angle: "argument", near: below },
  cos: { calculate: complex.cos, angle: "argument", near: () => [1, -1] },
  tan: { calculate: complex.tan, angle: "argument", near: above },
  sec: { calculate: inverted(complex.cos), angle: "argument", near: () => [1, 1] },
  csc: { calculate: inverted(complex.sin), angle: "argument", near: (x, s) => [reciprocal(x), s] },
  cot: { calculate: inverted(complex.tan), angle: "argument", near: (x, s) => [reciprocal(x), -s] },
  asin: { calculate: complex.asin, angle: "result", near: above },
  acos: { calculate: complex.acos, angle: "result", near: (_, s) => [90, -s] },
  atan: { calculate: complex.atan, angle: "result", near: below, far: (_, s) => [90 * s, -s] },
  sinh: { calculate: complex.sinh, near: above },
  cosh: { calculate: complex.cosh, near: () => [1, 1] },
  tanh: { calculate: complex.tanh, near: below, far: toSign },
  sech: { calculate: inverted(complex.cosh), near: () => [1, -1] },
  csch: { calculate: inverted(complex.sinh), near: (x, s) => [reciprocal(x), -s] },
  coth: { calculate: inverted(complex.tanh), near: (x, s) => [reciprocal(x), s], far: (_, s) => [s, s] },
  asinh: { calculate: complex.asinh, near: below },
  acosh: { calculate: complex.acosh },
  atanh: { calculate: complex.atanh, near: above, far: (x, s) => [reciprocal(x), s] },
  gamma: { calculate: gamma, near: (x) => [reciprocal(x), -1] },
  lgamma: { calculate: (work, z) => [logGamma(work, z)[0], ZERO] },
  erf: { calculate: (work, z) => errorFunction(work, z, false), far: toSign },
  erfc: { calculate: (work, z) => errorFunction(work, z, true), near: (_, s) => [1, -s], far: () => [2, -1] },
} satisfies Record<string, Kernel>;

export type FunctionName = keyof typeof KERNELS;

export function asymptote({ near, far }: Kernel, x: Exact, meter: Meter): Tiebreak {
  return (boundary, bits) => {
    const [limit, side = 0] = (magnitude(x) < 0 ? near : far)?.(x, signOf(x)) ?? [];
    if (limit === undefined) return undefined;
    return beyond(typeof limit === "number" ? exact(BigInt(limit)) : limit, side, meter)(boundary, bits);
  };
}

/** An argument as a ball, with the bits that reducing it will use up. Only an angle can need more than an exponent has. */
export function argument(work: Precision, x: Exact, periodic = false): Ball {
  return work.wider(Math.min(magnitude(x) * BITS_PER_DIGIT, periodic ? Infinity : 128)).from(x);
}

/** Converts from degrees to radians if `toRadians`, and otherwise back. */
export function convertAngle(work: Precision, z: ComplexBall, toRadians: boolean): ComplexBall {
  const degree: ComplexBall = [work.div(pi(work), ball(180)), ZERO];
  return (toRadians ? complex.mul : complex.div)(work, z, degree);
}

/** The real part of a function at x, with angles in radians. x must not be a pole, nor a whole number for `gamma`. */
export function evaluate(name: FunctionName, x: Exact, target: Target, meter: Meter): Rounded {
  const kernel: Kernel = KERNELS[name];
  const calculate = (work: Precision): ComplexBall =>
    kernel.calculate(work, [argument(work, x, kernel.angle === "argument"), ZERO]);
  return approximate(calculate, target, meter, asymptote(kernel, x, meter))[0];
}
