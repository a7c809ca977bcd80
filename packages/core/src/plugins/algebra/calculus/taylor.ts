import type { Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { isReciprocal } from "../canonical/power";
import { factorsOf, isSum, isZero, partition, termsOf } from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { distribute } from "../polynomials/expand";
import { normalForm } from "../polynomials/field";
import { simplify } from "../simplification/simplify";
import { differentiate } from "./derivative";

/** A denominator may vanish to this order at the point of expansion. */
const DEEPEST_ZERO = 8;

/** The Taylor polynomial about `point`, in radians. */
export function taylor(algebra: Algebra, value: Value, x: Value, point: Value, order: number): Value | undefined {
  algebra.math.checkItems(order);
  const series = (part: Value, count: number): Value[] | undefined =>
    attempt(() => seriesOf(algebra, part, x, point, count));
  const coefficients = quotientSeries(algebra, value, order + 1, series) ?? series(value, order + 1);
  const step = algebra.sub(x, point);
  return coefficients && algebra.sum(coefficients.map((each, at) => algebra.mul(each, algebra.pow(step, at))));
}

function seriesOf(algebra: Algebra, value: Value, x: Value, point: Value, count: number): Value[] {
  const coefficients: Value[] = [];
  for (let current = value; coefficients.length < count; ) {
    if (coefficients.length > 0)
      current = distribute(algebra, algebra.div(differentiate(algebra, current, x), coefficients.length));
    coefficients.push(simplify(algebra, replace(algebra, current, x, point)));
  }
  return coefficients;
}

/** Divides one series by another, which also serves where both vanish, as in `sin(x) / x`. */
function quotientSeries(
  algebra: Algebra,
  value: Value,
  count: number,
  series: (part: Value, count: number) => Value[] | undefined,
): Value[] | undefined {
  if (!termsOf(value).some((term) => factorsOf(term).some(isReciprocal))) return undefined;
  if (isSum(value) && series(value, 1)) return undefined;
  const [under, over] = partition(factorsOf(isSum(value) ? normalForm(algebra, value) : value), isReciprocal);
  const denominator = algebra.pow(algebra.product(under), -1);
  let zeros = 0;
  while (zeros <= DEEPEST_ZERO && isZero(series(denominator, zeros + 1)?.[zeros])) zeros++;
  const [top, bottom] = [algebra.product(over), denominator].map((part) => series(part, count + zeros));
  if (!top || !bottom || zeros > DEEPEST_ZERO || !top.slice(0, zeros).every(isZero)) return undefined;
  const [lead = 1, ...others] = bottom.slice(zeros);
  const quotient: Value[] = [];
  for (const coefficient of top.slice(zeros)) {
    const known = quotient.map((each, at) => algebra.mul(each, others[quotient.length - 1 - at] ?? 0));
    quotient.push(distribute(algebra, algebra.div(algebra.sub(coefficient, algebra.sum(known)), lead)));
  }
  return quotient;
}
