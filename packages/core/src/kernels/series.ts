import type { Meter } from "../values/context";
import { type Ball, ball, IMPRECISE, ONE, type Precision, rescale, size } from "./ball";
import { bitLength, bitProductCost } from "./integers";

/** From this many bits, binary splitting is faster than summing term by term. */
const SPLITTING_BITS = 12_000;

/** Term k of a series is term k − 1 times p / (q × 2^shift). In the sum it has a weight, by default 1. */
export type Ratio = (k: number) => readonly [p: bigint, q: bigint, weight?: bigint];

/** Binary splitting (Haible and Papanikolaou, 1997): P, Q and T of the terms from `from` up to but without `to`. */
function split(ratio: Ratio, shift: number, from: number, to: number, meter: Meter): [bigint, bigint, bigint] {
  if (to - from === 1) {
    const [p, q, weight = 1n] = ratio(from);
    return [p, q, p * weight];
  }
  const middle = (from + to) >>> 1;
  const [p1, q1, t1] = split(ratio, shift, from, middle, meter);
  const [p2, q2, t2] = split(ratio, shift, middle, to, meter);
  meter.charge(2 * bitProductCost(bitLength(t1)));
  return [p1 * p2, q1 * q2, ((t1 * q2) << BigInt(shift * (to - middle))) + p1 * t2];
}

/** The sum of terms 1 to `count`, where term 0 is 1. The caller chooses a count that leaves out less than 2^-bits. */
export function splitSum(work: Precision, ratio: Ratio, count: number, shift = 0): Ball {
  const [, q, t] = split(ratio, shift, 1, count + 1, work.meter);
  return work.blur(work.div(work.mul(ball(t), ONE), work.mul(ball(q, shift * count), ONE)), -work.bits);
}

const widened: bigint[] = [];

/** BigInt(n), which would otherwise take as long as the arithmetic of a short series. */
function wide(n: number): bigint {
  while (widened.length <= n && n < 2048) widened.push(BigInt(widened.length));
  return widened[n] ?? BigInt(n);
}

/** 1 + x r(1) + x² r(1) r(2) + …, for |x| ≤ 1/2 and ratios r(k) = p(k) / q(k) between 0 and 1. */
export function powerSeries(work: Precision, x: Ball, p: (k: number) => number, q: (k: number) => number): Ball {
  const { bits, meter } = work;
  const order = size(x);
  if (order > -1) throw IMPRECISE;
  if (order < -bits) return work.blur(ONE, order + 1);
  if (bits > SPLITTING_BITS && !x.radius && -x.scale < bits / 2) {
    let count = 0;
    for (let gained = 0; gained < bits + 2; gained += Math.log2(q(count) / p(count)) - order) count++;
    const ratio: Ratio = (k) => [x.mid * BigInt(p(k)), BigInt(q(k))];
    return work.add(ONE, splitSum(work, ratio, count, -x.scale));
  }
  const { mid, radius } = rescale(x, -bits);
  const point = BigInt(bits);
  const cost = bitProductCost(bits);
  let total = 1n << point;
  let k = 1;
  for (let term = total; term > 1n || term < -1n; k++) {
    meter.charge(cost);
    const factor = p(k);
    term = (term * mid) >> point;
    term = (factor === 1 ? term : term * wide(factor)) / wide(q(k));
    total += term;
  }
  // Each term is off by less than 4 units, as is the tail, and the sum's derivative is at most 4.
  return { mid: total, radius: 4n * (BigInt(k + 1) + radius), scale: -bits };
}

/**
 * Brent's bit-burst: cuts x into pieces, each twice as long and as small as the last, whose series split well.
 * With each comes the number of bits by which to shrink it before summing.
 */
export function* bursts(work: Precision, x: Ball): Generator<[piece: Ball, shrink: number]> {
  let rest = x;
  if (work.bits > SPLITTING_BITS) {
    for (let cut = Math.max(32, -2 * size(x)); cut < work.bits / 4; cut *= 2) {
      const piece = ball(rescale(rest, -cut).mid, -cut);
      rest = work.sub(rest, piece);
      if (piece.mid) yield [piece, Math.max(0, size(piece) + 2)];
    }
  }
  yield [rest, Math.max(0, size(rest) + (work.bits < 400 ? 2 : Math.ceil(0.7 * Math.sqrt(work.bits))))];
}
