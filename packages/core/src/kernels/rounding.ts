import { roundedQuotient } from "../numbers/rounding";
import type { Meter, Rounding } from "../values/context";
import { type Ball, IMPRECISE, LARGEST_EXPONENT, overflow, Precision, rescale, size } from "./ball";
import { compare, type Exact, magnitude, ratioOf } from "./exact";
import { abs, BITS_PER_DIGIT, bitLength, bitProductCost, log2, raise } from "./integers";

/** How to round: to significant `digits`, or to `places` after the point. */
export type Target = ({ readonly digits: number } | { readonly places: number }) & { readonly rounding: Rounding };

/** coefficient × 10^exponent. With `places`, the exponent is their negative. */
export interface Rounded {
  readonly coefficient: bigint;
  readonly exponent: number;
}

/**
 * Says on which side of a rounding boundary a result lies, when they agree to `bits` bits: 1 above, -1 below, 0 on it.
 * Without an answer the search goes on. A part that may be zero is measured against the other part.
 */
export type Tiebreak = (boundary: Rounded, bits: number) => number | undefined;

/** The significant digits that a target keeps of a number of this magnitude. */
export function digitsFor(target: Target, order: number): number {
  return "digits" in target ? target.digits : Math.max(0, Math.ceil(order + target.places));
}

/** The exponent of a unit that lies below the last digit kept of a number of this magnitude. */
export function guardExponent(target: Target, order: number): number {
  return "digits" in target ? Math.floor(order) - target.digits - 2 : -target.places - 1;
}

function digitCount(n: bigint, meter: Meter): number {
  const order = log2(n) / BITS_PER_DIGIT;
  const nearest = Math.round(order);
  if (Math.abs(order - nearest) > 1e-6) return Math.ceil(order);
  return abs(n) < raise(10n, nearest, meter) ? nearest : nearest + 1;
}

/** Rounds a number that is `units` of a guard exponent if `side` is 0, and less than a unit to that side if not. */
export function roundUnits(units: bigint, side: number, exponent: number, target: Target, meter: Meter): Rounded {
  const n = units * 10n + BigInt(side);
  const drop = "places" in target ? 2 : n ? Math.max(0, digitCount(n, meter) - target.digits) : 0;
  return { coefficient: roundedQuotient(n, raise(10n, drop, meter), target.rounding), exponent: exponent - 1 + drop };
}

export function roundExact(x: Exact, target: Target, meter: Meter): Rounded {
  const order = x.coefficient ? magnitude(x) : 0;
  const digits = digitsFor(target, order);
  meter.checkDigits(digits);
  const exponent = guardExponent(target, order);
  const [top, bottom] = ratioOf(x, meter, -exponent);
  meter.charge(3 * bitProductCost(bitLength(top)));
  return roundUnits(top / bottom, Math.sign(Number(top % bottom)), exponent, target, meter);
}

/** Rounds one part of a result if all of it rounds alike, or if the tiebreak knows. */
function roundBall(x: Ball, other: Ball, work: Precision, target: Target, tiebreak?: Tiebreak): Rounded | undefined {
  const { meter } = work;
  const order = size(x) / BITS_PER_DIGIT;
  const round = (units: bigint, side: number, at: number): Rounded => roundUnits(units, side, at, target, meter);
  const zero = { coefficient: 0n, exponent: "places" in target ? 0 - target.places : 0 };
  if (order < -LARGEST_EXPONENT) return zero;
  if (abs(x.mid) <= x.radius && "digits" in target) {
    return abs(other.mid) > other.radius && tiebreak?.(zero, size(other) - size(x)) === 0 ? zero : undefined;
  }
  if (order > LARGEST_EXPONENT) throw overflow();
  const exponent = guardExponent(target, order);
  const scaled = work.timesTenTo(x, -exponent);
  if (scaled.radius && scaled.scale >= 0) return undefined;
  const { mid, radius, scale } = rescale(scaled, Math.min(scaled.scale, 0));
  // The value lies strictly between `low` and `high + 1` units, unless it is exactly `high`.
  const low = (mid - radius - 1n) >> BigInt(-scale);
  const high = (mid + radius) >> BigInt(-scale);
  const above = round(high, 1, exponent);
  if (low === high) return above;
  if (high - low > 1n) return undefined;
  if (!radius) return round(high, 0, exponent);
  if (compare(round(high, -1, exponent), above, meter) === 0) return above;
  const side = tiebreak?.({ coefficient: high, exponent }, size(x) - size({ ...x, mid: 0n }));
  return side === undefined ? undefined : round(high, side, exponent);
}

/** With fixed places, the bits that a result needs are only known once it has been estimated. */
function bitsFor(x: Ball, target: Target, meter: Meter): number {
  if ("digits" in target || abs(x.mid) <= x.radius) return 0;
  const digits = digitsFor(target, size(x) / BITS_PER_DIGIT);
  meter.checkDigits(digits);
  return Math.ceil(digits * BITS_PER_DIGIT) + 20;
}

/**
 * Ziv's strategy: calculates with more and more bits until both parts of a result can be rounded. Only the tiebreak or
 * the meter ends the search for one that lies exactly on a rounding boundary.
 */
export function approximate(
  calculate: (work: Precision) => readonly [re: Ball, im: Ball],
  target: Target,
  meter: Meter,
  tiebreak?: Tiebreak,
): [re: Rounded, im: Rounded] {
  let bits = Math.ceil(digitsFor(target, 0) * BITS_PER_DIGIT) + 40;
  for (;;) {
    const work = new Precision(bits, meter);
    meter.charge(bitProductCost(bits));
    bits *= 2;
    try {
      const parts = calculate(work);
      const needed = bitsFor(parts[0], target, meter);
      if (needed > work.bits) bits = needed + 20;
      else {
        const re = roundBall(parts[0], parts[1], work, target, tiebreak);
        const im = re && roundBall(parts[1], parts[0], work, target, tiebreak);
        if (re && im) return [re, im];
      }
    } catch (thrown) {
      if (thrown !== IMPRECISE) throw thrown;
    }
  }
}

/** For a result that is known to lie on one side of `limit`, however near to it. */
export function beyond(limit: Exact, side: number, meter: Meter): Tiebreak {
  return (boundary) => (compare(boundary, limit, meter) === 0 ? side : undefined);
}

/**
 * For results that may be exact without our knowing. One is taken to lie on a boundary when it agrees with it to
 * several times the digits of the target and of the arguments together. To be zero, a part must also be far smaller
 * than their exponents could explain.
 */
export function patiently(inputs: readonly Exact[], target: Target): Tiebreak {
  return (boundary, bits) => {
    let patience = 200 + 8 * digitsFor(target, 0);
    for (const { coefficient, denominator = 1n, exponent } of inputs) {
      patience += 3 * (bitLength(coefficient) + bitLength(denominator));
      patience += 10 * Math.min(Math.abs(exponent), boundary.coefficient ? 1000 : Infinity);
    }
    return bits > patience ? 0 : undefined;
  };
}
