// The incomplete gamma and beta functions on balls. Equation numbers are those of the DLMF.
import {
  balls,
  besidePole,
  type ComplexBall,
  estimate,
  gamma,
  hypergeometric,
  isWhole,
  logGamma,
  modulus,
  type Precision,
} from "@calc/core/kernels";
import { CalcError } from "@calc/core/kit";

const { add, sub, mul, div, neg, exp, ln, UNIT } = balls;

/** Which part of an integral is wanted, and whether as a share of the whole. */
export interface Part {
  readonly upper: boolean;
  readonly regularized: boolean;
}

function isPole(a: ComplexBall): boolean {
  return isWhole(a) && a[0].mid <= 0n;
}

function isZero(z: ComplexBall): boolean {
  return balls.size(z) === -Infinity;
}

/** Large logarithms cancel in the front factors below, which takes more bits. */
function forLogarithms(work: Precision, ...values: ComplexBall[]): Precision {
  return work.wider(8 + Math.min(Math.max(0, ...values.map(balls.size)), work.bits));
}

/** e^logarithm / Γ(z), of which either part alone may overflow. */
function overGamma(work: Precision, logarithm: ComplexBall, z: ComplexBall): ComplexBall {
  if (estimate(z[0]) > 0) return exp(work, sub(work, logarithm, logGamma(work, z)));
  return isPole(z) ? balls.whole(0) : div(work, exp(work, logarithm), gamma(work, z));
}

/** The lower part by its series (8.5.1), or, for large x, the upper one by its expansion (8.11.2). */
export function incompleteGamma(precision: Precision, a: ComplexBall, x: ComplexBall, part: Part): ComplexBall {
  const work = forLogarithms(precision, a, x);
  const total = (): ComplexBall => (part.regularized ? UNIT : gamma(work, a));
  if (isZero(x)) return part.upper ? total() : x;
  if (isPole(a) && part.regularized) return balls.whole(part.upper ? 0 : 1);
  const far = modulus(x) > modulus(a) * (estimate(a[0]) < 0 || estimate(x[0]) < 0 ? 2 : 1) + 2 * work.bits;
  if (isPole(a) && !far) return besidePole(work, a, (near) => incompleteGamma(work, near, x, part));
  const logarithm = sub(work, mul(work, a, ln(work, x)), x);
  const front = part.regularized ? overGamma(work, logarithm, a) : exp(work, logarithm);
  const series = far
    ? div(work, hypergeometric(work, [sub(work, UNIT, a)], [], div(work, neg(UNIT), x)), x)
    : div(work, hypergeometric(work, [], [add(work, a, UNIT)], x), a);
  const found = mul(work, front, series);
  return far === part.upper ? found : sub(work, total(), found);
}

/** e^logarithm / B(a, b). */
function overBeta(work: Precision, logarithm: ComplexBall, a: ComplexBall, b: ComplexBall): ComplexBall {
  const sum = add(work, a, b);
  if (estimate(a[0]) > 0 && estimate(b[0]) > 0) {
    return overGamma(work, sub(work, add(work, logarithm, logGamma(work, sum)), logGamma(work, a)), b);
  }
  return mul(work, mul(work, overGamma(work, logarithm, a), overGamma(work, balls.whole(0), b)), gamma(work, sum));
}

export function beta(precision: Precision, a: ComplexBall, b: ComplexBall): ComplexBall {
  const work = forLogarithms(precision, a, b);
  const sum = add(work, a, b);
  return isPole(sum) ? balls.whole(0) : div(work, UNIT, overBeta(work, balls.whole(0), a, b));
}

/** Whether the series from 0 is the better one: it is short, or the other would cancel too many bits. */
function startsAtZero(work: Precision, x: ComplexBall, y: ComplexBall, a: ComplexBall, b: ComplexBall): boolean {
  const belowMean = modulus(x) * modulus(b) < modulus(y) * modulus(a);
  if (estimate(x[0]) < 0.5) return belowMean || modulus(b) * modulus(x) < work.bits || modulus(y) >= 1;
  return belowMean && modulus(a) * modulus(y) > work.bits && modulus(x) < 1;
}

/** The integral up to x, or from it (8.17.8). y is 1 − x, which callers often have without a subtraction. */
export function incompleteBeta(
  precision: Precision,
  x: ComplexBall,
  y: ComplexBall,
  a: ComplexBall,
  b: ComplexBall,
  part: Part,
): ComplexBall {
  const work = forLogarithms(precision, a, b);
  if (startsAtZero(work, x, y, a, b)) return betaFromZero(work, x, y, a, b, part);
  if (isPole(b)) return besidePole(work, b, (near) => incompleteBeta(work, x, y, a, near, part));
  return betaFromZero(work, y, x, b, a, { ...part, upper: !part.upper });
}

function betaFromZero(
  work: Precision,
  x: ComplexBall,
  y: ComplexBall,
  a: ComplexBall,
  b: ComplexBall,
  part: Part,
): ComplexBall {
  let lower = x;
  if (!isZero(x)) {
    const logarithm = add(work, mul(work, a, ln(work, x)), mul(work, b, ln(work, y)));
    const front = part.regularized ? overBeta(work, logarithm, a, b) : exp(work, logarithm);
    const next = [add(work, a, UNIT)];
    if (Math.min(modulus(x), modulus(x) / modulus(y)) > 1 - 1e-12) {
      throw new CalcError("domain", "The incomplete beta function cannot be calculated for an x this far from 0 and 1");
    }
    // Pfaff's transformation (15.8.1) reaches the rest of the left half-plane.
    const series =
      modulus(y) > 1
        ? div(work, hypergeometric(work, [sub(work, UNIT, b)], next, neg(div(work, x, y))), y)
        : hypergeometric(work, [add(work, a, b)], next, x);
    lower = div(work, mul(work, front, series), a);
  }
  return part.upper ? sub(work, part.regularized ? UNIT : beta(work, a, b), lower) : lower;
}
