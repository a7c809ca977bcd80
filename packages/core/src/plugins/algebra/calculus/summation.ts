import { isInteger, isReal, isSymbol, type Value } from "@calc/core/kit";
import { floorDivide } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { contains, factorsOf, isNegativeNumber, isZero, partition, splitPower, termsOf } from "../canonical/term";
import { evaluateWith } from "../evaluation/evaluate";
import { replace } from "../evaluation/substitute";
import { everyOf } from "../integration/problem";
import { Table } from "../patterns/table";
import { coefficientsOf, degreeBound, fromCoefficients, linearIn } from "../polynomials/coefficients";
import { distribute, sortTerms } from "../polynomials/expand";
import { isRationalIn, partialFractions } from "../polynomials/partial-fractions";
import { shortest } from "../simplification/shortest";
import { isInfinite, limitAt } from "./limit";

/** The values that an index takes. */
export interface Run {
  readonly index: Value;
  readonly low: Value;
  readonly high: Value;
  readonly step: Value;
}

/** Up to so many terms are simply added. Beyond that, a closed form is looked for first. */
const FEW_TERMS = 100;

/** How many values the index takes, if that is a number. */
function countOf(algebra: Algebra, { low, high, step }: Run): number | undefined {
  const span = algebra.sub(high, low);
  if (!isReal(span) || !isReal(step) || isInfinite(span) || isZero(step)) return undefined;
  return Math.max(0, Number(floorDivide(algebra.math, span, step)) + 1);
}

/** The value of a formula at each value of the index. */
export function tabulate(algebra: Algebra, value: Value, run: Run): Value[] | undefined {
  const count = countOf(algebra, run);
  const { index, low, step } = run;
  if (count === undefined || !isSymbol(index)) return undefined;
  algebra.math.checkItems(count);
  return Array.from({ length: count }, (_, at) => {
    const point = algebra.add(low, algebra.mul(at, step));
    return evaluateWith(algebra, value, (name) => (name === index.name ? point : undefined));
  });
}

type ClosedForm = (algebra: Algebra, value: Value, k: Value, low: Value, high: Value) => Value | undefined;

function fold(algebra: Algebra, operator: string, closedForm: ClosedForm, value: Value, run: Run): Value | undefined {
  const count = countOf(algebra, run);
  const { exact } = algebra;
  const { index, low, high, step } = run;
  if (count === undefined || count > FEW_TERMS) {
    const last =
      count === undefined
        ? exact.div(exact.sub(high, low), step)
        : exact.numbers.apply("idiv", exact.sub(high, low), step);
    const renumbered = (): Value => replace(exact, value, index, exact.add(low, exact.mul(step, index)));
    const direct = step === 1 && (count === undefined || isInteger(exact.sub(high, low)));
    const closed = attempt(() =>
      direct ? closedForm(exact, value, index, low, high) : closedForm(exact, renumbered(), index, 0, last),
    );
    if (closed !== undefined) return algebra.adopt(closed);
  }
  const terms = tabulate(algebra, value, run);
  return terms && (operator === "add" ? algebra.sum(terms) : algebra.product(terms));
}

export function sumOver(algebra: Algebra, value: Value, run: Run): Value | undefined {
  return fold(algebra, "add", closedSum, value, run);
}

export function productOver(algebra: Algebra, value: Value, run: Run): Value | undefined {
  return fold(algebra, "mul", closedProduct, value, run);
}

/** Whole series, written as `series(term, k, low, high)`. */
const SERIES = new Table({
  "series(k^-1, k, 1, inf)": "inf",
  "series(k^-2, k, 1, inf)": "pi^2 / 6",
  "series(k^-4, k, 1, inf)": "pi^4 / 90",
  "series(k^-6, k, 1, inf)": "pi^6 / 945",
  "series(1 / k!, k, 0, inf)": "exp(1)",
  "series(1 / k!, k, 1, inf)": "exp(1) - 1",
  "series(c^k / k!, k, 0, inf)": "exp(c)",
  "series(c^k / k!, k, 1, inf)": "exp(c) - 1",
  "series(choose(c, k), k, 0, c)": "2^c",
  "series(choose(c, k) * d^k, k, 0, c)": "(d + 1)^c",
});

const closedSum: ClosedForm = (algebra, value, k, low, high) => {
  if (isInfinite(low)) return undefined;
  const [varying, constant] = partition(factorsOf(value), (factor) => contains(factor, k));
  const known = SERIES.lookUp(algebra, algebra.node("series", [algebra.product(varying), k, low, high]), (found) =>
    ["c", "d"].some((name) => contains(found.get(name) ?? 0, k)) ? undefined : found,
  );
  if (known !== undefined) return algebra.mul(known, ...constant);
  const [geometric, others] = partition(termsOf(distribute(algebra, value)), (term) => !isRationalIn(term, k));
  const parts = everyOf(geometric, (term) => geometricAntidifference(algebra, term, k));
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

const closedProduct: ClosedForm = (algebra, value, k, low, high) => {
  if (isInfinite(low) || isInfinite(high)) return undefined;
  const count = algebra.add(algebra.sub(high, low), 1);
  const parts = everyOf(factorsOf(value).map(splitPower), ([base, exponent]) => {
    if (!contains(base, k)) {
      const total = closedSum(algebra, exponent, k, low, high);
      return total === undefined ? undefined : algebra.pow(base, total);
    }
    const line = contains(exponent, k) ? undefined : linearIn(algebra, base, k);
    const shift = line && algebra.div(...line);
    const before = algebra.add(low, shift ?? 0, -1);
    if (!line || !isInteger(shift) || isNegativeNumber(before)) return undefined;
    const rising = algebra.div(algebra.call("fact", algebra.add(high, shift)), algebra.call("fact", before));
    return algebra.pow(algebra.mul(algebra.pow(line[1], count), rising), exponent);
  });
  return parts && algebra.product(parts);
};
