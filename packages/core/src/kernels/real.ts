// The elementary functions of real balls. Each keeps its relative accuracy near its zero.
import {
  type Ball,
  ball,
  estimate,
  IMPRECISE,
  isNegative,
  isZero,
  LARGEST_EXPONENT,
  neg,
  ONE,
  overflow,
  Precision,
  rescale,
  shift,
  size,
  TWO,
  ZERO,
} from "./ball";
import { ln2, pi } from "./constants";
import { bursts, powerSeries } from "./series";

const one = (): number => 1;

/** e^x − 1 for |x| up to about 1. */
function smallExpm1(work: Precision, x: Ball): Ball {
  let total = ZERO;
  for (const [piece, halvings] of bursts(work, x)) {
    const part = shift(piece, -halvings);
    let result = work.mul(
      part,
      powerSeries(work, part, one, (k) => k + 1),
    );
    for (let step = 0; step < halvings; step++) result = work.mul(result, work.add(result, TWO));
    total = work.add(work.add(total, result), work.mul(total, result));
  }
  return total;
}

export function exp(work: Precision, x: Ball): Ball {
  const twos = Math.round(estimate(x) / Math.LN2);
  if (Math.abs(twos) > 3.4 * LARGEST_EXPONENT) {
    if (isNegative(x)) return work.blur(ZERO, -3.39 * LARGEST_EXPONENT);
    throw overflow();
  }
  const wide = work.wider(size(x));
  const rest = twos ? wide.sub(x, wide.mul(ln2(wide), ball(twos))) : x;
  if (size(rest) > 2) throw IMPRECISE;
  return shift(work.add(ONE, smallExpm1(work, rest)), twos);
}

export function expm1(work: Precision, x: Ball): Ball {
  return size(x) < 0 ? smallExpm1(work, x) : work.sub(exp(work, x), ONE);
}

export function sinCos(work: Precision, x: Ball): [sine: Ball, cosine: Ball] {
  let quarters = 0n;
  let rest = x;
  if (Math.abs(estimate(x)) > 0.8) {
    if (x.radius && x.scale > -32) throw IMPRECISE;
    const wide = work.wider(size(x));
    const quarter = shift(pi(wide), -1);
    quarters = (rescale(wide.div(x, quarter), -1).mid + 1n) >> 1n;
    rest = wide.sub(x, wide.mul(quarter, ball(quarters)));
  }
  if (size(rest) > 1) throw IMPRECISE;
  let [sine, cosine] = [ZERO, ONE];
  for (const [piece, shrink] of bursts(work, rest)) {
    const s = smallSine(work, piece, Math.floor(shrink / 3.5) * 2);
    const c = work.sqrt(work.sub(ONE, work.square(s)));
    [sine, cosine] = [
      work.add(work.mul(sine, c), work.mul(s, cosine)),
      work.sub(work.mul(c, cosine), work.mul(sine, s)),
    ];
  }
  for (let turn = quarters & 3n; turn > 0n; turn--) [sine, cosine] = [cosine, neg(sine)];
  return [sine, cosine];
}

/** Sums the series for x / 3^triplings, and goes back by sin 3x = sin x (3 − 4 sin² x). */
function smallSine(work: Precision, x: Ball, triplings: number): Ball {
  const part = triplings ? work.div(x, ball(3n ** BigInt(triplings))) : x;
  const square = shift(work.square(part), -2);
  let sine = work.mul(
    part,
    powerSeries(
      work,
      neg(square),
      () => 2,
      (k) => k * (2 * k + 1),
    ),
  );
  for (let step = 0; step < triplings; step++) sine = work.mul(sine, work.sub(ball(3), shift(work.square(sine), 2)));
  return sine;
}

/**
 * Inverts a function near zero, by correcting a guess that has a sixth of the bits. `residual` gives the tangent of
 * the guess's error: the circular one if `circular`, and otherwise the hyperbolic one.
 */
function invert(work: Precision, circular: boolean, residual: (work: Precision, guess: Ball) => Ball): Ball {
  let guess = ZERO;
  if (work.bits > 250) {
    const rough = invert(new Precision(Math.ceil(work.bits / 6) + 16, work.meter), circular, residual);
    if (size(rough) > -work.bits / 6) guess = ball(rough.mid, rough.scale);
  }
  const tangent = residual(work, guess);
  const square = work.square(tangent);
  const series = powerSeries(
    work,
    circular ? neg(square) : square,
    (k) => 2 * k - 1,
    (k) => 2 * k + 1,
  );
  return work.add(guess, work.mul(tangent, series));
}

/** ln(1 + x) for |x| ≤ 1/2, as twice an inverse hyperbolic tangent. */
function smallLog1p(work: Precision, x: Ball): Ball {
  const half = invert(work, false, (step, guess) => {
    const near = guess.mid ? smallExpm1(step, shift(guess, 1)) : ZERO;
    return step.div(step.sub(x, near), step.add(TWO, step.add(x, near)));
  });
  return shift(half, 1);
}

export function ln(work: Precision, x: Ball): Ball {
  if (x.mid <= 8n * x.radius) throw IMPRECISE;
  const top = size(x);
  const twos = top + Math.round(Math.log2(estimate(shift(x, -top))));
  const rest = smallLog1p(work, work.sub(shift(x, -twos), ONE));
  return twos ? work.add(rest, work.mul(ln2(work), ball(twos))) : rest;
}

export function log1p(work: Precision, x: Ball): Ball {
  return size(x) < -1 ? smallLog1p(work, x) : ln(work, work.add(ONE, x));
}

/** The angle of the point (x, y), above −π and up to π. It is 0 at the origin. */
export function atan2(work: Precision, y: Ball, x: Ball): Ball {
  if (isZero(y)) return isNegative(x) ? pi(work) : ZERO;
  const top = Math.max(size(x), size(y));
  const rise = estimate(shift(y, -top));
  const eighths = Math.round((Math.atan2(Math.abs(rise), estimate(shift(x, -top))) * 4) / Math.PI);
  if (eighths && (eighths === 4 ? isNegative(y) : rise < 0)) return neg(atan2(work, neg(y), x));
  let [across, up] = [x, y];
  for (let turn = 0; turn < eighths; turn++) [across, up] = [work.add(across, up), work.sub(up, across)];
  if (isNegative(across)) throw IMPRECISE;
  const rest = invert(work, true, (step, guess) => {
    if (!guess.mid) return step.div(up, across);
    const [s, c] = sinCos(step, guess);
    return step.div(step.sub(step.mul(up, c), step.mul(across, s)), step.add(step.mul(across, c), step.mul(up, s)));
  });
  return eighths ? work.add(rest, work.mul(pi(work), ball(eighths, -2))) : rest;
}

export function sinhCosh(work: Precision, x: Ball): [sinh: Ball, cosh: Ball] {
  if (isZero(x)) return [ZERO, ONE];
  const grown = expm1(work, x.mid < 0n ? neg(x) : x);
  const shrunk = work.div(grown, work.add(grown, ONE));
  const sinh = shift(work.add(grown, shrunk), -1);
  return [x.mid < 0n ? neg(sinh) : sinh, work.add(ONE, shift(work.mul(grown, shrunk), -1))];
}

export function asinh(work: Precision, x: Ball): Ball {
  if (isZero(x)) return x;
  if (x.mid < 0n) return neg(asinh(work, neg(x)));
  const square = work.square(x);
  return log1p(work, work.add(x, work.div(square, work.add(ONE, work.sqrt(work.add(ONE, square))))));
}
