// Ball arithmetic (van der Hoeven, "Ball arithmetic", 2010): every number carries a proven bound on its error, so a
// formula needs no error analysis of its own to be rounded correctly.
import { CalcError } from "../errors/calc-error";
import { powerOfTen } from "../numbers/digits";
import type { Meter } from "../values/context";
import type { Exact } from "./exact";
import { abs, bitLength, bitProductCost, integerRoot } from "./integers";

/** The reals from (mid − radius) × 2^scale to (mid + radius) × 2^scale. */
export interface Ball {
  readonly mid: bigint;
  readonly radius: bigint;
  readonly scale: number;
}

/** The largest decimal exponent. The binary one of a square must still be a safe integer. */
export const LARGEST_EXPONENT = 1e15;

/** Thrown when a ball is too wide to go on with. `approximate` then starts again with more bits. */
export const IMPRECISE = Symbol("imprecise");

export const ZERO: Ball = { mid: 0n, radius: 0n, scale: 0 };
export const ONE: Ball = { mid: 1n, radius: 0n, scale: 0 };
export const TWO: Ball = { mid: 1n, radius: 0n, scale: 1 };

export function overflow(): CalcError {
  return new CalcError("overflow", "The exponent of the number is beyond ±10^15");
}

/** An integer times 2^scale, exactly. */
export function ball(mid: bigint | number, scale = 0): Ball {
  return { mid: BigInt(mid), radius: 0n, scale };
}

export function isZero(x: Ball): boolean {
  return !x.mid && !x.radius;
}

/** An n such that |x| < 2^n. */
export function size(x: Ball): number {
  return isZero(x) ? -Infinity : x.scale + bitLength(abs(x.mid) + x.radius);
}

export function isNegative(x: Ball): boolean {
  if (x.radius && abs(x.mid) <= x.radius) throw IMPRECISE;
  return x.mid < 0n;
}

export function neg({ mid, radius, scale }: Ball): Ball {
  return { mid: -mid, radius, scale };
}

/** x × 2^bits. */
export function shift({ mid, radius, scale }: Ball, bits: number): Ball {
  return { mid, radius, scale: scale + bits };
}

/** The same ball in units of 2^scale. */
export function rescale(x: Ball, scale: number): Ball {
  if (scale === x.scale) return x;
  const by = BigInt(scale - x.scale);
  const radius = x.radius && x.radius >> by;
  return { mid: x.mid >> by, radius: scale > x.scale ? radius + 2n : radius, scale };
}

/** The midpoint as a double. */
export function estimate(x: Ball): number {
  if (!x.mid) return 0;
  const near = Number(x.mid);
  if (Number.isFinite(near) && x.scale > -1000) return near * 2 ** x.scale;
  const { mid, scale } = rescale(x, x.scale + bitLength(x.mid) - 60);
  return Number(mid) * 2 ** scale;
}

/** Arithmetic that keeps a number of bits, and charges for it. */
export class Precision {
  private readonly cost: number;

  constructor(
    readonly bits: number,
    readonly meter: Meter,
  ) {
    this.cost = bitProductCost(bits);
  }

  /** With this many more bits, if that is more. */
  wider(extra: number): Precision {
    return extra > 0 ? new Precision(this.bits + Math.ceil(extra), this.meter) : this;
  }

  from({ coefficient, exponent, denominator = 1n }: Exact): Ball {
    if (Math.abs(exponent) > 1.1 * LARGEST_EXPONENT) throw overflow();
    const x = this.timesTenTo(this.trim(coefficient, 0n, 0), exponent);
    return denominator === 1n ? x : this.div(x, this.trim(denominator, 0n, 0));
  }

  timesTenTo(x: Ball, exponent: number): Ball {
    if (!exponent || isZero(x)) return x;
    const n = Math.abs(exponent);
    const power = n < 200 ? ball(powerOfTen(n) >> BigInt(n), n) : this.wider(52).power(ball(5, 1), n);
    return exponent > 0 ? this.mul(x, power) : this.div(x, power);
  }

  /** x^n for a whole n ≥ 0. It loses as many bits as n has. */
  power(x: Ball, n: number): Ball {
    if (n < 2) return n ? x : ONE;
    const square = this.square(this.power(x, Math.floor(n / 2)));
    return n % 2 ? this.mul(square, x) : square;
  }

  add(x: Ball, y: Ball): Ball {
    if (isZero(x) || isZero(y)) return isZero(x) ? y : x;
    this.meter.charge(15 + this.bits / 500);
    let scale = Math.min(x.scale, y.scale);
    if (Math.abs(x.scale - y.scale) > this.bits) scale = Math.max(scale, Math.max(size(x), size(y)) - 2 * this.bits);
    const a = rescale(x, scale);
    const b = rescale(y, scale);
    return this.trim(a.mid + b.mid, a.radius + b.radius, scale);
  }

  sub(x: Ball, y: Ball): Ball {
    return this.add(x, neg(y));
  }

  mul(x: Ball, y: Ball): Ball {
    if (isZero(x) || isZero(y)) return ZERO;
    this.charge(y, 1);
    let radius = x.radius && (abs(y.mid) + y.radius) * x.radius;
    if (y.radius) radius += abs(x.mid) * y.radius;
    return this.trim(x.mid * y.mid, radius, x.scale + y.scale);
  }

  square(x: Ball): Ball {
    return this.mul(x, x);
  }

  div(x: Ball, y: Ball): Ball {
    const least = abs(y.mid) - y.radius;
    if (least <= y.radius) throw IMPRECISE;
    if (isZero(x)) return x;
    this.charge(y, 3);
    const { mid, radius, scale } = rescale(x, Math.min(x.scale, size(x) - this.bits - bitLength(least)));
    const quotient = mid / y.mid;
    const error = radius + (abs(quotient) + 1n) * y.radius;
    return this.trim(quotient, error || quotient * y.mid !== mid ? error / least + 2n : 0n, scale - y.scale);
  }

  sqrt(x: Ball): Ball {
    if (isZero(x)) return x;
    if (x.mid <= 2n * x.radius) throw IMPRECISE;
    const half = Math.floor(size(x) / 2) - this.bits;
    const { mid, radius } = rescale(x, 2 * half);
    const root = integerRoot(mid, 2, this.meter);
    return this.trim(root, radius || root * root !== mid ? radius / root + 2n : 0n, half);
  }

  /** Adds an error of up to 2^bound. */
  blur(x: Ball, bound: number): Ball {
    return bound === -Infinity ? x : this.add(x, { mid: 0n, radius: 1n, scale: Math.ceil(bound) });
  }

  /** Multiplying or dividing by a short number takes linear time. */
  private charge(by: Ball, products: number): void {
    this.meter.charge(
      15 + products * (this.bits > 400 && Math.abs(Number(by.mid)) < 1e40 ? this.bits / 100 : this.cost),
    );
  }

  /** Drops the bits beyond the precision, and those that the error has made meaningless. */
  private trim(mid: bigint, radius: bigint, scale: number): Ball {
    const excess = Math.max(bitLength(mid) - this.bits, radius > 0x40000000n ? bitLength(radius) - 30 : 0);
    const x = { mid, radius, scale };
    return excess > 0 ? rescale(x, scale + excess) : x;
  }
}
