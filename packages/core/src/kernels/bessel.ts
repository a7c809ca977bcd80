// Bessel functions of any order. Equation numbers are those of the DLMF.
import { estimate, isNegative, isZero, neg, ONE, type Precision, ZERO } from "./ball";
import * as complex from "./complex";
import { type ComplexBall, UNIT, whole } from "./complex";
import { pi } from "./constants";
import { gamma } from "./gamma";
import { besidePole, hypergeometric, isWhole, modulus } from "./hypergeometric";

const I: ComplexBall = [ZERO, ONE];

function timesPi(work: Precision, z: ComplexBall): ComplexBall {
  return complex.mul(work, z, [pi(work), ZERO]);
}

/** e^(iπz). */
function halfTurns(work: Precision, z: ComplexBall): ComplexBall {
  if (isWhole(z)) return whole(estimate(z[0]) % 2 ? -1 : 1);
  return complex.exp(work, timesPi(work, complex.mul(work, I, z)));
}

function isFar(work: Precision, order: ComplexBall, z: ComplexBall): boolean {
  return modulus(z) > work.bits + modulus(order) ** 2 / 2;
}

/** J and Y for large z, from Hankel's expansions (10.17.5), continued to the left half-plane by 10.11.1. */
function hankel(work: Precision, order: ComplexBall, z: ComplexBall): [ComplexBall, ComplexBall] {
  if (z[0].mid < 0n) {
    const [j, y] = hankel(work, order, complex.neg(z));
    const side = isNegative(z[1]) ? whole(-1) : UNIT;
    const turn = halfTurns(work, complex.mul(work, side, order));
    const back = complex.div(work, UNIT, turn);
    const mixing = complex.mul(work, complex.add(work, turn, back), [ZERO, side[0]]);
    return [complex.mul(work, turn, j), complex.add(work, complex.mul(work, back, y), complex.mul(work, mixing, j))];
  }
  const wide = work.wider(complex.size(z));
  const phase = complex.sub(wide, z, timesPi(wide, complex.shift(complex.add(wide, order, whole(1, -1)), -1)));
  const upper = [order, complex.neg(order)].map((part) => complex.add(work, whole(1, -1), part));
  const amplitude = complex.sqrt(work, complex.shift(timesPi(work, z), 1));
  const wave = (i: ComplexBall): ComplexBall => {
    const series = hypergeometric(work, upper, [UNIT], complex.div(work, complex.neg(i), complex.shift(z, 1)));
    return complex.div(work, complex.mul(work, complex.exp(work, complex.mul(wide, i, phase)), series), amplitude);
  };
  const outgoing = wave(I);
  if (isZero(z[1]) && isZero(order[1])) {
    const [j, y] = complex.shift(outgoing, 1);
    return [
      [j, ZERO],
      [y, ZERO],
    ];
  }
  const incoming = wave([ZERO, neg(ONE)]);
  return [complex.add(work, outgoing, incoming), complex.div(work, complex.sub(work, outgoing, incoming), I)];
}

/** The function of the first kind (10.2.2). z may be zero only if the order is whole. */
export function besselJ(work: Precision, order: ComplexBall, z: ComplexBall): ComplexBall {
  if (complex.size(z) === -Infinity) return whole(isZero(order[0]) ? 1 : 0);
  if (isWhole(order) && (order[0].mid < 0n || z[0].mid < 0n)) {
    const mirrored = order[0].mid < 0n ? besselJ(work, complex.neg(order), z) : besselJ(work, order, complex.neg(z));
    return complex.mul(work, halfTurns(work, order), mirrored);
  }
  if (isFar(work, order, z)) return hankel(work, order, z)[0];
  const wide = work.wider((isZero(z[1]) ? 1.5 : 3) * Math.min(modulus(z), modulus(z) ** 2 / (modulus(order) + 1)));
  const half = complex.shift(z, -1);
  const next = complex.add(wide, order, UNIT);
  const series = hypergeometric(wide, [], [next, UNIT], complex.neg(complex.mul(wide, half, half)));
  return complex.div(work, complex.mul(work, complex.pow(work, half, order), series), gamma(work, next));
}

/** The function of the second kind (10.2.3), for z other than zero. */
export function besselY(work: Precision, order: ComplexBall, z: ComplexBall): ComplexBall {
  if (isFar(work, order, z)) return hankel(work, order, z)[1];
  const combine = (near: ComplexBall): ComplexBall => {
    const angle = timesPi(work, near);
    const first = complex.mul(work, besselJ(work, near, z), complex.cos(work, angle));
    return complex.div(work, complex.sub(work, first, besselJ(work, complex.neg(near), z)), complex.sin(work, angle));
  };
  return isWhole(order) ? besidePole(work, order, combine) : combine(order);
}
