import { ball, estimate, IMPRECISE, isNegative, isZero, type Precision, size as sizeOf, ZERO } from "./ball";
import * as complex from "./complex";
import { type ComplexBall, UNIT, whole } from "./complex";
import { pi } from "./constants";

export function modulus([re, im]: ComplexBall): number {
  return Math.hypot(estimate(re), estimate(im));
}

/** Bounds the ratio of successive terms from the k-th on. Each upper parameter is paired with a lower one. */
function largestRatio(upper: readonly ComplexBall[], lower: readonly ComplexBall[], z: ComplexBall, k: number): number {
  let ratio = modulus(z);
  for (const [index, b] of lower.entries()) {
    const least = Math.max(0, estimate(b[0]) + k);
    const a = upper[index];
    ratio *= a
      ? Math.max(1, (Math.max(estimate(a[0]) + k, -estimate(a[0]) - k) + Math.abs(estimate(a[1]))) / least)
      : 1 / least;
  }
  return ratio;
}

/**
 * The sum of z^k (a₁)ₖ (a₂)ₖ … / ((b₁)ₖ (b₂)ₖ …). Unlike pFq, it has k! below only if 1 is a lower parameter.
 * With more upper than lower parameters it is asymptotic, and the caller vouches that its error is within a small
 * multiple of the first term left out.
 */
export function hypergeometric(
  work: Precision,
  upper: readonly ComplexBall[],
  lower: readonly ComplexBall[],
  z: ComplexBall,
): ComplexBall {
  const real = [z, ...upper, ...lower].every(([, im]) => isZero(im));
  const asymptotic = upper.length > lower.length;
  const rising = (parameters: readonly ComplexBall[], k: number, start: ComplexBall): ComplexBall =>
    parameters.reduce((product, a) => complex.mul(work, product, complex.add(work, a, whole(k))), start);
  let [total, term, largest, drift] = [UNIT, UNIT, 0, -Infinity];
  for (let k = 0; ; k++) {
    const before = complex.size(term);
    term = complex.div(work, complex.mul(work, term, rising(upper, k, z)), rising(lower, k, UNIT));
    const size = complex.size(term);
    if (size < largest - work.bits) {
      const tail = asymptotic || size === -Infinity ? 8 * (k + 1) : 2 / (1 - largestRatio(upper, lower, z, k + 1));
      const error = Math.max(size + Math.log2(tail), largest + drift + 2 * Math.log2(k + 1) + 4) + 1;
      if (tail > 0 && tail < 1e9) return complex.blur(work, total, error, real);
    }
    if (asymptotic && size > before + 4) throw IMPRECISE;
    // A rectangle grows whenever it turns, so complex terms go on as points, and their relative error is kept aside.
    const relative = real ? 0 : Math.max(...term.map((part) => sizeOf({ ...part, mid: 0n }))) - size;
    if (relative < -40) {
      drift = Math.max(drift, relative);
      term = [ball(term[0].mid, term[0].scale), ball(term[1].mid, term[1].scale)];
    }
    largest = Math.max(largest, size);
    total = complex.add(work, total, term);
  }
}

/** erfc(z) if `complement`, and otherwise erf(z), by DLMF 7.6.2 near the origin and 7.12.1 far from it. */
export function errorFunction(work: Precision, z: ComplexBall, complement: boolean): ComplexBall {
  const [re, im] = z;
  const spread = modulus(z) ** 2;
  const far = spread > 0.8 * work.bits + 30;
  if (far && isNegative(re))
    return complex.sub(work, whole(complement ? 2 : 0), errorFunction(work, complex.neg(z), complement));
  const wide = work.wider(far ? Math.min(2 * complex.size(z), 128) : (isZero(im) ? +complement : 3) * 1.45 * spread);
  const square = complex.mul(wide, z, z);
  const bell = complex.div(wide, complex.exp(wide, complex.neg(square)), [wide.sqrt(pi(wide)), ZERO]);
  const series = far
    ? complex.div(work, hypergeometric(work, [whole(1, -1)], [], complex.div(work, whole(-1), square)), z)
    : complex.mul(wide, hypergeometric(wide, [], [whole(3, -1)], square), complex.shift(z, 1));
  const part = complex.mul(wide, bell, series);
  const result = far === complement ? part : complex.sub(wide, UNIT, part);
  return isZero(re) ? [complement ? UNIT[0] : ZERO, result[1]] : result;
}

/** Whether z is exactly an integer. */
export function isWhole([re, im]: ComplexBall): boolean {
  if (!isZero(im) || re.radius) return false;
  return re.scale >= 0 || (re.mid >> BigInt(-re.scale)) << BigInt(-re.scale) === re.mid;
}

/**
 * The limit of f at a point where two of its terms have poles that cancel. It is f a tiny step away, with an error
 * that a second step measures. Half of the bits are lost.
 */
export function besidePole(work: Precision, point: ComplexBall, f: (near: ComplexBall) => ComplexBall): ComplexBall {
  const at = (steps: number): ComplexBall => f(complex.add(work, point, whole(steps, -Math.floor(work.bits / 2))));
  const value = at(1);
  return complex.blur(work, value, complex.size(complex.sub(work, value, at(2))) + 1, isZero(value[1]));
}
