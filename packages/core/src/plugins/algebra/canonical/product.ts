import { isFormula } from "@calc/core/formula";
import { isFloat, isFraction, isInteger, isVector, type Value } from "@calc/core/kit";
import { commutes } from "../knowledge/declarations";
import { spreads } from "../knowledge/properties";
import type { Algebra } from "./algebra";
import {
  compareBases,
  EXP,
  factorsOf,
  isOne,
  isScalar,
  isSum,
  isZero,
  keyOf,
  partition,
  same,
  splitPower,
  termsOf,
} from "./term";

interface Power {
  base: Value;
  exponent: Value;
  /** The factor itself, as long as no other has joined it. */
  factor: Value | undefined;
}

/** Multiplies values in canonical form, combining powers of one base wherever they stand. */
export function product(algebra: Algebra, operands: readonly Value[]): Value {
  const powers = new Map<string, Power>();
  const ordered: Power[] = [];
  let coefficient: Value = 1;
  for (const operand of operands) {
    for (const factor of factorsOf(operand)) {
      if (isVector(factor) && operands.flatMap(factorsOf).every((other) => isVector(other) || commutes(algebra, other)))
        return vectorProduct(algebra, operands.flatMap(factorsOf));
      if (!isScalar(factor)) join(algebra, commutes(algebra, factor) ? powers : ordered, factor);
      else if (coefficient === 1 && typeof factor !== "boolean") coefficient = factor;
      else coefficient = algebra.numbers.mul(coefficient, factor);
    }
  }
  if (isZero(coefficient) || (isFloat(coefficient) && coefficient.isNaN())) return coefficient;
  const all = Array.from(powers.values()).sort(comparePowers).concat(ordered);
  const factors = all.map(({ base, exponent, factor }) => factor ?? algebra.pow(base, exponent));
  // A combined power may have become a number, a product or a power of another base.
  const settled = all.every(({ base, factor }, at) => factor !== undefined || keepsBase(factors[at] ?? 1, base));
  return settled ? assemble(algebra, coefficient, factors) : product(algebra, [coefficient, ...factors]);
}

function standIn({ base, exponent }: Power): Value {
  return isScalar(exponent) || isFormula(base) ? base : EXP;
}

/** Exponentials come after the variables, as in `x 2^x`. */
function comparePowers(x: Power, y: Power): number {
  return compareBases(standIn(x), standIn(y)) || compareBases(x.base, y.base) || compareBases(x.exponent, y.exponent);
}

function keepsBase(factor: Value, base: Value): boolean {
  return !isScalar(base) && factorsOf(factor).length === 1 && same(splitPower(factor)[0], base);
}

function join(algebra: Algebra, powers: Map<string, Power> | Power[], factor: Value): void {
  const [base, exponent] = splitPower(factor);
  // Like roots of integers are combined, so that sqrt(2) sqrt(3) is sqrt(6).
  const radical = isInteger(base) && base > 0 && isFraction(exponent);
  const key = radical ? `^${keyOf(exponent)}` : keyOf(base);
  algebra.math.charge(30 + (key.length >> 3));
  const last = Array.isArray(powers) ? powers.at(-1) : powers.get(key);
  if (last && (radical || same(last.base, base))) {
    if (radical) last.base = algebra.numbers.mul(last.base, base);
    else last.exponent = algebra.add(last.exponent, exponent);
    last.factor = undefined;
  } else if (Array.isArray(powers)) powers.push({ base, exponent, factor });
  else powers.set(key, { base, exponent, factor });
}

function assemble(algebra: Algebra, coefficient: Value, factors: Value[]): Value {
  const [only] = factors;
  if (only === undefined) return coefficient;
  if (isOne(coefficient)) return factors.length === 1 ? only : algebra.node("mul", factors);
  if (factors.length === 1 && isSum(only)) {
    // 2 (x + 3) and -(x + y) are multiplied out, but 2 (x + y) is shorter as it is.
    const terms = termsOf(only);
    if (coefficient === -1 || terms.some(isScalar))
      return algebra.sum(terms.map((term) => algebra.mul(coefficient, term)));
  }
  return algebra.node("mul", [coefficient, ...factors]);
}

function vectorProduct(algebra: Algebra, factors: readonly Value[]): Value {
  const [vectors, scalars] = partition(factors, isVector);
  const result = algebra.read(vectors.reduceRight((right, left) => algebra.math.mul(left, right)));
  if (!isVector(result)) return algebra.mul(...scalars, result);
  const [spread, kept] = partition(factorsOf(algebra.product(scalars)), (factor) => spreads(algebra, factor));
  const scaled = algebra.map(result, (item) => algebra.mul(...spread, item));
  return kept.length > 0 ? algebra.node("mul", [...kept, scaled]) : scaled;
}
