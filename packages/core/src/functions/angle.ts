import { type Precision, ZERO } from "../kernels/ball";
import type { ComplexBall } from "../kernels/complex";
import { exact, product, reciprocal } from "../kernels/exact";
import { convertAngle } from "../kernels/functions";
import { atan2 } from "../kernels/real";
import { beyond, type Tiebreak } from "../kernels/rounding";
import { absolute } from "../numbers/arithmetic";
import { compareReals, isExact, isFiniteNumber, isZero, sign } from "../numbers/compare";
import { NAN } from "../numbers/float";
import type { Context } from "../values/context";
import type { Numeric, Real } from "../values/value";
import { correctlyRounded, fromExact, rounded, toExact } from "./bridge";

/** The angle of the point (x, y), in the current unit. */
export function angleOf(math: Context, y: Real, x: Real): Numeric {
  const [up, across, { degrees }] = [sign(y), sign(x), math.modes];
  if (Number.isNaN(up + across)) return NAN;
  if (!isFiniteNumber(x) || !isFiniteNumber(y))
    return angleOf(math, isFiniteNumber(y) ? 0 : up, isFiniteNumber(x) ? 0 : across);
  if (degrees ? !up || !across || compareReals(math, absolute(x), absolute(y)) === 0 : !up && across >= 0) {
    const angle = Math.round((Math.atan2(up, across) * 180) / Math.PI);
    return fromExact(math, exact(BigInt(angle)), isExact(x) && isExact(y));
  }
  const [rise, run] = [toExact(math, y), toExact(math, x)];
  const calculate = (work: Precision): ComplexBall => {
    const angle: ComplexBall = [atan2(work, work.from(rise), work.from(run)), ZERO];
    return degrees ? convertAngle(work, angle, false) : angle;
  };
  // Next to an axis, the angle in degrees is nearly whole, and that in radians is nearly the slope.
  const tiebreak: Tiebreak = (boundary, bits) => {
    const near = (limit: number, side: number) => beyond(exact(BigInt(limit * up)), side * up, math)(boundary, bits);
    if (degrees) return near(90, -across) ?? near(180, -1);
    return across > 0 ? beyond(product(rise, reciprocal(run), math), -up, math)(boundary, bits) : undefined;
  };
  return rounded(math, calculate, tiebreak);
}

export function convert(math: Context, x: Numeric, toRadians: boolean): Numeric {
  if (isZero(x) || !isFiniteNumber(x)) return x;
  return correctlyRounded(math, "An angle", [x], (work, z) => convertAngle(work, z, toRadians));
}
