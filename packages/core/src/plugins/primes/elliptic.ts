// Lenstra's elliptic curve method, on Montgomery's curves ("Speeding the Pollard and elliptic curve methods of
// factorization", 1987).
import type { Meter } from "@calc/core/kit";
import { gcd } from "@calc/core/numbers";
import { extendedGcd, modularCost } from "./modular";
import { sieve } from "./primality";

/** A point without its y, in projective coordinates. */
type Point = readonly [x: bigint, z: bigint];

/** The second stage looks for one more prime, up to this many times the first stage's bound. */
const REACH = 50;
const WHEEL = 210;

class Curve {
  readonly cost: number;

  /** `a24` is (A + 2) / 4 for the curve By² = x³ + Ax² + x. */
  constructor(
    readonly n: bigint,
    readonly a24: bigint,
    readonly meter: Meter,
  ) {
    this.cost = modularCost(n);
  }

  double([x, z]: Point): Point {
    const { n } = this;
    const [sum, difference] = [((x + z) * (x + z)) % n, ((x - z) * (x - z)) % n];
    const cross = sum - difference;
    return [(sum * difference) % n, (cross * (difference + this.a24 * cross)) % n];
  }

  /** p + q, given p − q. */
  add(p: Point, q: Point, difference: Point): Point {
    const { n } = this;
    this.meter.charge(11 * this.cost);
    const [u, v] = [((p[0] - p[1]) * (q[0] + q[1])) % n, ((p[0] + p[1]) * (q[0] - q[1])) % n];
    return [(difference[1] * (u + v) * (u + v)) % n, (difference[0] * (u - v) * (u - v)) % n];
  }

  times(point: Point, k: number): Point {
    let [low, high] = [point, this.double(point)];
    for (const bit of k.toString(2).slice(1)) {
      const sum = this.add(high, low, point);
      [low, high] = bit === "1" ? [sum, this.double(high)] : [this.double(low), sum];
    }
    return low;
  }
}

/** A number that shares a factor with n if the point's order modulo that factor is a prime in the sieve. */
function secondStage(curve: Curve, point: Point, bound: number, composite: Uint8Array): bigint {
  const spokes: [number, Point][] = [];
  for (let j = 1; j < WHEEL / 2; j += 2) if (j % 3 && j % 5 && j % 7) spokes.push([j, curve.times(point, j)]);
  const stride = curve.times(point, WHEEL);
  const first = Math.max(2, Math.floor(bound / WHEEL));
  let [behind, hub] = [curve.times(stride, first - 1), curve.times(stride, first)];
  let product = 1n;
  for (let centre = first * WHEEL; centre + WHEEL < composite.length; centre += WHEEL) {
    curve.meter.charge(2 * spokes.length * curve.cost);
    for (const [j, [x, z]] of spokes) {
      if (!composite[centre - j] || !composite[centre + j]) product = (product * (hub[0] * z - x * hub[1])) % curve.n;
    }
    [behind, hub] = [hub, curve.add(hub, stride, behind)];
  }
  return product;
}

/** A divisor of n, perhaps 1 or n, from the curve that Suyama's parametrization gives for `seed`. */
function tryCurve(n: bigint, seed: bigint, bound: number, composite: Uint8Array, meter: Meter): bigint {
  const [u, v] = [seed * seed - 5n, 4n * seed];
  const [shared, inverse] = extendedGcd(16n * u ** 3n * v, n, meter);
  if (shared > 1n) return shared;
  const curve = new Curve(n, ((v - u) ** 3n * (3n * u + v) * inverse) % n, meter);
  let point: Point = [u ** 3n, v ** 3n];
  for (let p = 2; p <= bound; p++) {
    if (!composite[p]) for (let power = p; power <= bound; power *= p) point = curve.times(point, p);
  }
  const found = gcd(meter, point[1], n);
  return found > 1n ? found : gcd(meter, secondStage(curve, point, bound, composite), n);
}

/** A proper divisor of a composite n that is not a perfect power. The time depends on the size of its least factor. */
export function ellipticDivisor(n: bigint, meter: Meter): bigint {
  let seed = 6n;
  for (let bound = 400, curves = 6; ; bound = Math.min(2 * bound, 1e6), curves = Math.ceil(1.6 * curves)) {
    const composite = sieve(REACH * bound, meter);
    for (let tried = 0; tried < curves; tried++) {
      const divisor = tryCurve(n, seed++, bound, composite, meter);
      if (divisor > 1n && divisor < n) return divisor;
    }
  }
}
