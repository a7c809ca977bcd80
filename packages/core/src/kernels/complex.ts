// Complex balls. An imaginary part that is exactly zero stays so and costs nothing, so these serve real arguments too.
// Branch cuts are those of Common Lisp, by the formulas of Kahan, "Branch cuts for complex elementary functions" (1987).
import * as balls from "./ball";
import { type Ball, isNegative, isZero, ONE, type Precision, TWO, ZERO } from "./ball";
import * as reals from "./real";

export type ComplexBall = readonly [re: Ball, im: Ball];

export const UNIT: ComplexBall = [ONE, ZERO];

export function whole(n: number | bigint, scale = 0): ComplexBall {
  return [balls.ball(n, scale), ZERO];
}

export function size([re, im]: ComplexBall): number {
  return Math.max(balls.size(re), balls.size(im)) + (isZero(re) || isZero(im) ? 0 : 0.5);
}

export function neg([re, im]: ComplexBall): ComplexBall {
  return [balls.neg(re), balls.neg(im)];
}

export function shift([re, im]: ComplexBall, bits: number): ComplexBall {
  return [balls.shift(re, bits), balls.shift(im, bits)];
}

function timesI([re, im]: ComplexBall): ComplexBall {
  return [balls.neg(im), re];
}

export function add(work: Precision, [a, b]: ComplexBall, [c, d]: ComplexBall): ComplexBall {
  return [work.add(a, c), work.add(b, d)];
}

export function sub(work: Precision, z: ComplexBall, w: ComplexBall): ComplexBall {
  return add(work, z, neg(w));
}

export function mul(work: Precision, [a, b]: ComplexBall, [c, d]: ComplexBall): ComplexBall {
  return [work.sub(work.mul(a, c), work.mul(b, d)), work.add(work.mul(a, d), work.mul(b, c))];
}

function norm(work: Precision, a: Ball, b: Ball): Ball {
  return work.add(work.square(a), work.square(b));
}

export function div(work: Precision, z: ComplexBall, [c, d]: ComplexBall): ComplexBall {
  const [[a, b], by] = isZero(d) ? [z, c] : [mul(work, z, [c, balls.neg(d)]), norm(work, c, d)];
  return [work.div(a, by), work.div(b, by)];
}

/** Adds an error of up to 2^bound, which is real if `real`. */
export function blur(work: Precision, [re, im]: ComplexBall, bound: number, real: boolean): ComplexBall {
  return [work.blur(re, bound), real ? im : work.blur(im, bound)];
}

export function sqrt(work: Precision, [a, b]: ComplexBall): ComplexBall {
  if (isZero(b)) return isNegative(a) ? [ZERO, work.sqrt(balls.neg(a))] : [work.sqrt(a), ZERO];
  const left = a.mid < 0n;
  const large = work.sqrt(balls.shift(work.add(work.sqrt(norm(work, a, b)), left ? balls.neg(a) : a), -1));
  const small = balls.shift(work.div(b, large), -1);
  return left ? (isNegative(b) ? neg([small, large]) : [small, large]) : [large, small];
}

/** cos x + i sin x. */
function cis(work: Precision, x: Ball): ComplexBall {
  if (isZero(x)) return UNIT;
  const [sine, cosine] = reals.sinCos(work, x);
  return [cosine, sine];
}

export function exp(work: Precision, [a, b]: ComplexBall): ComplexBall {
  return mul(work, [reals.exp(work, a), ZERO], cis(work, b));
}

export function expm1(work: Precision, [a, b]: ComplexBall): ComplexBall {
  if (isZero(b)) return [reals.expm1(work, a), b];
  const [cosine, sine] = cis(work, balls.shift(b, -1));
  const turn = shift([balls.neg(work.square(sine)), work.mul(sine, cosine)], 1);
  return add(work, [reals.expm1(work, a), ZERO], mul(work, [reals.exp(work, a), ZERO], turn));
}

export function ln(work: Precision, [a, b]: ComplexBall): ComplexBall {
  const angle = reals.atan2(work, b, a);
  if (isZero(b)) return [reals.ln(work, a.mid < 0n ? balls.neg(a) : a), angle];
  const [large, small] = balls.size(a) > balls.size(b) ? [a, b] : [b, a];
  const excess = work.add(work.sub(work.square(large), ONE), work.square(small));
  const twice = balls.size(excess) < -1 ? reals.log1p(work, excess) : reals.ln(work, norm(work, a, b));
  return [balls.shift(twice, -1), angle];
}

export function log1p(work: Precision, z: ComplexBall): ComplexBall {
  const [a, b] = z;
  if (size(z) >= -1) return ln(work, add(work, UNIT, z));
  const excess = work.add(work.mul(a, work.add(a, TWO)), work.square(b));
  return [balls.shift(reals.log1p(work, excess), -1), reals.atan2(work, b, work.add(ONE, a))];
}

/** z^w, for z other than zero. */
export function pow(work: Precision, z: ComplexBall, w: ComplexBall): ComplexBall {
  const wide = work.wider(Math.min(size(w) + 8, 64));
  return exp(work, mul(wide, ln(wide, z), w));
}

/** Makes f(iz) / i of f, which turns a hyperbolic function into its circular one, and back. */
function rotated(f: typeof exp): typeof exp {
  return (work, z) => neg(timesI(f(work, timesI(z))));
}

export function sinh(work: Precision, [a, b]: ComplexBall): ComplexBall {
  const [[odd, even], [cosine, sine]] = [reals.sinhCosh(work, a), cis(work, b)];
  return [work.mul(odd, cosine), work.mul(even, sine)];
}

export function cosh(work: Precision, [a, b]: ComplexBall): ComplexBall {
  const [[odd, even], [cosine, sine]] = [reals.sinhCosh(work, a), cis(work, b)];
  return [work.mul(even, cosine), work.mul(odd, sine)];
}

export function tanh(work: Precision, [a, b]: ComplexBall): ComplexBall {
  // Far out, where sinh would overflow, it is ±1 but for a part too small to write.
  if (Math.abs(balls.estimate(a)) > 1.2 * balls.LARGEST_EXPONENT) {
    return blur(work, whole(isNegative(a) ? -1 : 1), -3.4 * balls.LARGEST_EXPONENT, isZero(b));
  }
  const [[odd, even], [cosine, sine]] = [reals.sinhCosh(work, a), cis(work, b)];
  return div(work, [work.mul(odd, even), work.mul(sine, cosine)], [norm(work, odd, cosine), ZERO]);
}

export const sin = /* @__PURE__ */ rotated(sinh);
export const tan = /* @__PURE__ */ rotated(tanh);

export function cos(work: Precision, z: ComplexBall): ComplexBall {
  return cosh(work, timesI(z));
}

export function asin(work: Precision, z: ComplexBall): ComplexBall {
  const [[a, b], [c, d]] = [sqrt(work, sub(work, UNIT, z)), sqrt(work, add(work, UNIT, z))];
  const across = work.sub(work.mul(a, c), work.mul(b, d));
  return [reals.atan2(work, z[0], across), reals.asinh(work, work.sub(work.mul(a, d), work.mul(b, c)))];
}

export function acos(work: Precision, z: ComplexBall): ComplexBall {
  const [[a, b], [c, d]] = [sqrt(work, sub(work, UNIT, z)), sqrt(work, add(work, UNIT, z))];
  return [balls.shift(reals.atan2(work, a, c), 1), reals.asinh(work, work.sub(work.mul(b, c), work.mul(a, d)))];
}

export const asinh = /* @__PURE__ */ rotated(asin);

export function acosh(work: Precision, z: ComplexBall): ComplexBall {
  const turned = timesI(acos(work, z));
  return isNegative(z[1]) || (isZero(z[1]) && turned[0].mid < 0n) ? neg(turned) : turned;
}

export function atanh(work: Precision, z: ComplexBall): ComplexBall {
  const [a, b] = z;
  if (isZero(a)) return [a, reals.atan2(work, b, ONE)];
  if (a.mid < 0n) return neg(atanh(work, neg(z)));
  const rest = work.sub(ONE, a);
  const re = reals.log1p(work, work.div(balls.shift(a, 2), norm(work, rest, b)));
  const im = work.sub(reals.atan2(work, b, work.add(ONE, a)), reals.atan2(work, balls.neg(b), rest));
  return [balls.shift(re, -2), balls.shift(im, -1)];
}

export const atan = /* @__PURE__ */ rotated(atanh);
