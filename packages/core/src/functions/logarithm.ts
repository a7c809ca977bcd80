import { estimate, IMPRECISE, Precision } from "../kernels/ball";
import * as balls from "../kernels/complex";
import { compare, type Exact, exact, lengthOf } from "../kernels/exact";
import { exactPower } from "../kernels/powers";
import { ln } from "../kernels/real";
import { divide } from "../numbers/arithmetic";
import { isExact, isFiniteNumber, isZero, sign } from "../numbers/compare";
import type { Context } from "../values/context";
import { isComplex, type Numeric } from "../values/value";
import { correctlyRounded, fromExact, pole, toExact, undefinedAt } from "./bridge";
import { unary } from "./unary";

/** The logarithm of x > 0, if it is rational: a convergent of its estimate's continued fraction, checked exactly. */
function rationalLog(math: Context, x: Exact, base: Exact): Exact | undefined {
  const work = new Precision(100, math);
  let rest: number;
  try {
    rest = estimate(work.div(ln(work, work.from(x)), ln(work, work.from(base))));
  } catch (thrown) {
    if (thrown === IMPRECISE) return undefined;
    throw thrown;
  }
  const value = rest;
  let [top, bottom, earlierTop, earlierBottom] = [1, 0, 0, 1];
  while (Math.abs(value * bottom - top) > 1e-14 * Math.abs(top)) {
    const whole = Math.round(rest);
    [top, bottom, earlierTop, earlierBottom] = [whole * top + earlierTop, whole * bottom + earlierBottom, top, bottom];
    rest = 1 / (rest - whole);
    if (!Number.isSafeInteger(top) || Math.abs(bottom) > 1e5) return undefined;
  }
  if (bottom < 0) [top, bottom] = [-top, -bottom];
  const candidate = exactPower(base, top, bottom, 4 * lengthOf(x), math);
  return candidate && compare(candidate, x, math) === 0 ? exact(BigInt(top), 0, BigInt(bottom)) : undefined;
}

export function naturalLog(math: Context, x: Numeric): Numeric {
  return unary(math, "ln", (at) => Math.log(Number.isFinite(at) ? at : Math.abs(at)), x);
}

export function logarithm(math: Context, name: string, x: Numeric, base: Numeric): Numeric {
  if (isZero(base) || math.equal(base, 1)) throw undefinedAt(math, name, [x, base], "The base cannot be 0 or 1.");
  if (isZero(x)) return pole(math, name, [x], isComplex(base) ? -1 : math.compare(1, math.abs(base)));
  if (!isFiniteNumber(x) || !isFiniteNumber(base)) return divide(math, naturalLog(math, x), naturalLog(math, base));
  if (!isComplex(x) && !isComplex(base) && sign(x) > 0 && sign(base) > 0) {
    const rational = rationalLog(math, toExact(math, x), toExact(math, base));
    if (rational) return fromExact(math, rational, isExact(x) && isExact(base));
  }
  return correctlyRounded(math, name, [x, base], (work, z, b) => balls.div(work, balls.ln(work, z), balls.ln(work, b)));
}
