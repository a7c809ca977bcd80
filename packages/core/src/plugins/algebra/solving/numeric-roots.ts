// All roots of a polynomial with numbers as coefficients, by the method of Aberth and Ehrlich in fixed point.
import { type Calculator, isNumeric, type Numeric, type Real, type Value } from "@calc/core/kit";
import {
  bitLength,
  complex,
  fraction,
  imaginaryPart,
  isFiniteNumber,
  realPart,
  toFloat,
  toRatio,
} from "@calc/core/numbers";
import { lcm, magnitude } from "../canonical/rational";

/** A complex number, times a power of two. */
type Point = readonly [re: bigint, im: bigint];

class Fixed {
  private readonly cost: number;

  constructor(
    private readonly math: Calculator,
    readonly bits: bigint,
  ) {
    this.cost = 30 + (Number(bits) / 64) ** 2;
  }

  mul([a, b]: Point, [c, d]: Point): Point {
    this.math.charge(this.cost);
    return [(a * c - b * d) >> this.bits, (a * d + b * c) >> this.bits];
  }

  div([a, b]: Point, [c, d]: Point): Point {
    this.math.charge(2 * this.cost);
    const norm = c * c + d * d || 1n;
    return [((a * c + b * d) << this.bits) / norm, ((b * c - a * d) << this.bits) / norm];
  }
}

const add = ([a, b]: Point, [c, d]: Point): Point => [a + c, b + d];
const sub = ([a, b]: Point, [c, d]: Point): Point => [a - c, b - d];
const sizeOf = ([a, b]: Point): bigint => magnitude(a) + magnitude(b);

/** The coefficients go from the constant up, and neither the first nor the last is zero. */
export function numericRoots(math: Calculator, coefficients: readonly Value[]): Numeric[] | undefined {
  if (!coefficients.every(isNumeric) || !coefficients.every(isFiniteNumber)) return undefined;
  const ratios = coefficients.map((each) => [realPart(each), imaginaryPart(each)].map((part) => toRatio(math, part)));
  const scale = ratios.flat().reduce((common, { denominator }) => lcm(common, denominator), 1n);
  const integers = ratios.map((parts): Point => {
    const [re = 0n, im = 0n] = parts.map(({ numerator, denominator }) => (numerator * scale) / denominator);
    return [re, im];
  });
  const lengths = integers.map((each) => bitLength(sizeOf(each)));
  const wanted = Math.ceil(math.modes.precision * Math.log2(10)) + 24;
  // Twice the wanted bits also settle a double root, and the rest allows for roots of very different sizes.
  const fixed = new Fixed(
    math,
    BigInt(2 * wanted + 2 * lengths.reduce((x, y) => Math.max(x, y)) + 2 * integers.length),
  );
  const scaled = integers.map(([re, im]): Point => [re << fixed.bits, im << fixed.bits]);
  const roots = startingPoints(lengths, fixed.bits);
  for (let round = 0; round < 4 * Number(fixed.bits); round++) {
    if (!improve(fixed, scaled, roots, BigInt(wanted))) continue;
    const part = (value: bigint, root: Point): Real =>
      magnitude(value) << BigInt(wanted) < sizeOf(root) ? 0 : toFloat(math, fraction(math, value, 1n << fixed.bits));
    return roots.map((root) => complex(part(root[0], root), part(root[1], root)));
  }
  return undefined;
}

/** Points on circles whose radii come from the Newton polygon of the coefficients' lengths. */
function startingPoints(lengths: readonly number[], bits: bigint): Point[] {
  const points: Point[] = [];
  while (points.length < lengths.length - 1) {
    const from = points.length;
    const slopes = lengths
      .slice(from + 1)
      .map((length, at) => (length === 0 ? -Infinity : (length - (lengths[from] ?? 0)) / (at + 1)));
    const steepest = slopes.reduce((x, y) => Math.max(x, y));
    const count = slopes.lastIndexOf(steepest) + 1;
    for (let k = 0; k < count; k++) {
      const angle = (2 * Math.PI * k) / count + 0.7 + from;
      const coordinate = (unit: number): bigint =>
        BigInt(Math.round(unit * 2 ** (30 - (steepest % 1)))) << (bits - 30n - BigInt(Math.trunc(steepest)));
      points.push([coordinate(Math.cos(angle)), coordinate(Math.sin(angle))]);
    }
  }
  return points;
}

/** Moves every root once, and says whether all have settled. */
function improve(fixed: Fixed, coefficients: readonly Point[], roots: Point[], wanted: bigint): boolean {
  const one: Point = [1n << fixed.bits, 0n];
  let settled = true;
  for (const [at, root] of roots.entries()) {
    let [value, slope]: [Point, Point] = [
      [0n, 0n],
      [0n, 0n],
    ];
    for (const coefficient of coefficients.toReversed())
      [value, slope] = [add(fixed.mul(value, root), coefficient), add(fixed.mul(slope, root), value)];
    const pull = roots.reduce<Point>(
      (total, other, index) => (index === at ? total : add(total, fixed.div(one, sub(root, other)))),
      [0n, 0n],
    );
    const step = fixed.div(value, sub(slope, fixed.mul(value, pull)));
    roots[at] = sub(root, step);
    settled &&= sizeOf(step) << wanted <= sizeOf(root);
  }
  return settled;
}
