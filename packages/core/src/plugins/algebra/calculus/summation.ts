import { isFraction, isInteger, isVector, type Value, vector } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import {
  contains,
  factorsOf,
  isNegativeNumber,
  isScalar,
  isZero,
  looksNegative,
  operandOf,
  partition,
  splitPower,
  termsOf,
} from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { everyOf } from "../integration/problem";
import { isKnown, POSITIVE } from "../knowledge/signs";
import { Table } from "../patterns/table";
import { coefficientsOf, degreeBound, fromCoefficients, linearIn } from "../polynomials/coefficients";
import { distribute, sortTerms } from "../polynomials/expand";
import { factorList } from "../polynomials/forms";
import { isRationalIn, partialFractions } from "../polynomials/partial-fractions";
import { cancelFactorials } from "../simplification/content";
import { shortest } from "../simplification/shortest";
import { simplify } from "../simplification/simplify";
import { trigonometricOf } from "../simplification/trigonometry";
import { isInfinite, limitAt } from "./limit";
import { type ClosedForm, fold, type Run } from "./run";

export function sumOver(algebra: Algebra, value: Value, run: Run): Value | undefined {
  return fold(algebra, "add", closedSum, value, run);
}

/** Whole series, written as `series(term, k, low, high)`. */
const SERIES = new Table({
  "series(k^-1, k, 1, inf)": "inf",
  "series(k^-2, k, 1, inf)": "pi^2 / 6",
  "series(k^-4, k, 1, inf)": "pi^4 / 90",
  "series(k^-6, k, 1, inf)": "pi^6 / 945",
  "series((-1)^k / k, k, 1, inf)": "-ln(2)",
  "series((-1)^(k + 1) / k, k, 1, inf)": "ln(2)",
  "series((-1)^(k - 1) / k, k, 1, inf)": "ln(2)",
  "series((-1)^k / (2 * k + 1), k, 0, inf)": "pi / 4",
  "series(1 / k!, k, 0, inf)": "exp(1)",
  "series(1 / k!, k, 1, inf)": "exp(1) - 1",
  "series(c^k / k!, k, 0, inf)": "exp(c)",
  "series(c^k / k!, k, 1, inf)": "exp(c) - 1",
  "series(choose(c, k), k, 0, c)": "2^c",
  "series(choose(c, k) * d^k, k, 0, c)": "(d + 1)^c",
});

const closedSum: ClosedForm = (algebra, value, k, low, high) => {
  if (isVector(value)) {
    const sums = everyOf(value.items, (item) => closedSum(algebra, item, k, low, high));
    return sums && vector(sums);
  }
  if (isInfinite(low)) {
    if (isInfinite(high) || !isNegativeNumber(low)) return undefined;
    return closedSum(algebra, replace(algebra, value, k, algebra.neg(k)), k, algebra.neg(high), algebra.neg(low));
  }
  const [varying, constant] = partition(factorsOf(value), (factor) => contains(factor, k));
  const known = SERIES.lookUp(algebra, algebra.node("series", [algebra.product(varying), k, low, high]), (found) =>
    ["c", "d"].some((name) => contains(found.get(name) ?? 0, k)) ? undefined : found,
  );
  const special = known ?? sumOfLogarithms(algebra, algebra.product(varying), k, low, high);
  if (special !== undefined) return algebra.mul(special, ...constant);
  const [geometric, others] = partition(termsOf(distribute(algebra, value)), (term) => !isRationalIn(term, k));
  const parts = everyOf(
    geometric,
    (term) => geometricAntidifference(algebra, term, k) ?? waveAntidifference(algebra, term, k),
  );
  const rational = parts && rationalAntidifference(algebra, algebra.sum(others), k, low);
  if (!parts || rational === undefined) return undefined;
  const total = algebra.add(rational, ...parts);
  const [start, end] = [low, algebra.add(high, 1)].map((point) => limitAt(algebra, total, k, point));
  if (start === undefined || end === undefined) return undefined;
  const expanded = sortTerms(algebra, distribute(algebra, algebra.sub(end, start)));
  return degreeBound(value, k) < Infinity ? expanded : shortest(algebra, expanded, 0.8);
};

/** The polynomial q with `ratio q(k + 1) - q(k) = p(k)`, found from its highest coefficient down. */
function solveDifference(algebra: Algebra, p: readonly Value[], ratio: Value, k: Value): Value {
  const rest = [...p];
  const lift = Number(ratio === 1);
  const q = new Array<Value>(p.length + lift).fill(0);
  for (let degree = q.length - 1; degree >= lift; degree--) {
    const coefficient = algebra.div(rest[degree - lift] ?? 0, lift ? degree : algebra.sub(ratio, 1));
    q[degree] = coefficient;
    let ways: Value = 1;
    for (let at = 0; at < degree && !isZero(coefficient); at++) {
      rest[at] = algebra.sub(rest[at] ?? 0, algebra.mul(ratio, ways, coefficient));
      ways = algebra.div(algebra.mul(ways, degree - at), at + 1);
    }
  }
  return fromCoefficients(algebra, q, k);
}

/** For a polynomial times powers with linear exponents. */
function geometricAntidifference(algebra: Algebra, term: Value, k: Value): Value | undefined {
  const [powers, others] = partition(factorsOf(term), (factor) => contains(splitPower(factor)[1], k));
  const ratios = everyOf(powers.map(splitPower), ([base, exponent]) => {
    const line = contains(base, k) ? undefined : linearIn(algebra, exponent, k);
    return line && algebra.pow(base, line[1]);
  });
  const polynomial = coefficientsOf(algebra, algebra.product(others), k);
  return (
    ratios && polynomial && algebra.mul(solveDifference(algebra, polynomial, algebra.product(ratios), k), ...powers)
  );
}

/** For a polynomial, plus partial fractions that cancel each other when they are shifted, as in `1 / (k (k + 1))`. */
function rationalAntidifference(algebra: Algebra, value: Value, k: Value, low: Value): Value | undefined {
  const { polynomial, fractions } = partialFractions(algebra, value, k);
  const poles: { offset: Value; count: number; weight: Value }[] = [];
  const terms = [solveDifference(algebra, polynomial, 1, k)];
  for (const { numerator, base, count } of fractions) {
    const line = linearIn(algebra, base, k);
    if (!line) return undefined;
    const [offset, weight] = [algebra.div(...line), algebra.div(numerator[0] ?? 0, algebra.pow(line[1], count))];
    const reach = algebra.add(low, offset);
    if (isInteger(reach) && reach <= 0) return undefined;
    const kin = poles.find((pole) => pole.count === count && typeof algebra.sub(offset, pole.offset) === "number");
    if (!kin) poles.push({ offset, count, weight });
    else {
      const distance = Number(algebra.sub(offset, kin.offset));
      for (let at = Math.min(distance, 0); at < Math.max(distance, 0); at++)
        terms.push(algebra.mul(Math.sign(distance), weight, algebra.pow(algebra.add(k, kin.offset, at), -count)));
      kin.weight = algebra.add(kin.weight, weight);
    }
  }
  return poles.every(({ weight }) => isZero(weight)) ? algebra.sum(terms) : undefined;
}

/** For a sine or cosine of a line, circular or hyperbolic: the difference of two cosines is a multiple of a sine. */
function waveAntidifference(algebra: Algebra, term: Value, k: Value): Value | undefined {
  const [[call, other], constant] = partition(factorsOf(term), (factor) => contains(factor, k));
  const wave = other === undefined ? trigonometricOf(call ?? 0) : undefined;
  const slope = wave && linearIn(algebra, wave.angle, k)?.[1];
  if (!wave || slope === undefined || wave.powers.some((power) => power < 0)) return undefined;
  const half = algebra.div(slope, 2);
  const isSine = wave.powers[0] === 1;
  const above = algebra.call((isSine ? "cos" : "sin") + wave.suffix, algebra.sub(wave.angle, half));
  const below = algebra.mul(
    isSine && !wave.suffix ? -2 : 2,
    simplify(algebra, algebra.call(`sin${wave.suffix}`, half)),
  );
  return algebra.mul(...constant, algebra.div(above, below));
}

/** The logarithm of a product, where every factor is certainly positive. */
const sumOfLogarithms: ClosedForm = (algebra, value, k, low, high) => {
  const inner = operandOf(value, "ln");
  const line = inner === undefined ? undefined : linearIn(algebra, inner, k);
  if (
    !line ||
    ![line[1], algebra.add(line[0], algebra.mul(line[1], low))].every((part) => isKnown(algebra, part, POSITIVE))
  )
    return undefined;
  const product = closedProduct(algebra, inner ?? 1, k, low, high);
  return product && algebra.call("ln", product);
};

export function productOver(algebra: Algebra, value: Value, run: Run): Value | undefined {
  return fold(algebra, "mul", closedProduct, value, run);
}

const closedProduct: ClosedForm = (algebra, value, k, low, high) => {
  if (isInfinite(low) || isInfinite(high)) return undefined;
  const given = factorsOf(value).map(splitPower);
  const splits = isRationalIn(value, k) && given.some(([base]) => degreeBound(base, k) > 1);
  const [number, factors] = splits ? factorList(algebra, value) : [1, given];
  const parts = everyOf<[Value, Value]>([[number, 1], ...factors], ([base, exponent]) => {
    if (!contains(base, k)) {
      const total = closedSum(algebra, exponent, k, low, high);
      return total === undefined ? undefined : algebra.pow(base, total);
    }
    const line = contains(exponent, k) ? undefined : linearIn(algebra, base, k);
    const product = line && productOfLine(algebra, line, low, high);
    return product && algebra.pow(product, exponent);
  });
  return parts && simplify(algebra, algebra.product(parts), [cancelFactorials]);
};

/** The product of `offset + slope k`, as a quotient of factorials. */
function productOfLine(
  algebra: Algebra,
  [offset, slope]: readonly [Value, Value],
  low: Value,
  high: Value,
): Value | undefined {
  const shift = algebra.div(offset, slope);
  const quotient = (name: string, top: Value, bottom: Value): Value | undefined =>
    isNegativeNumber(bottom) ? undefined : algebra.div(algebra.call(name, top), algebra.call(name, bottom));
  const double = algebra.math.operators.find("dfact", "calc")?.operator.name;
  if (double && slope === 2 && isFraction(shift) && isInteger(low)) {
    const before = algebra.add(algebra.mul(2, low), offset, -2);
    return quotient(double, algebra.add(algebra.mul(2, high), offset), before === -1 ? 1 : before);
  }
  if (isScalar(shift) && !isInteger(shift)) return undefined;
  // With a shift that is subtracted, as in n - k, the factors are taken in falling order.
  const falls = !isScalar(shift) && termsOf(shift).every(looksNegative);
  const rising = falls
    ? quotient("fact", algebra.neg(algebra.add(low, shift)), algebra.neg(algebra.add(high, shift, 1)))
    : quotient("fact", algebra.add(high, shift), algebra.add(low, shift, -1));
  return (
    rising &&
    algebra.mul(algebra.pow(falls ? algebra.neg(slope) : slope, algebra.add(algebra.sub(high, low), 1)), rising)
  );
}
