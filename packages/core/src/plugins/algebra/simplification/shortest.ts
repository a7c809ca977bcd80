// Simplification by trying other forms of a formula, and keeping one that is shorter.

import { isFloat, isFraction, isInteger, measure, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { present } from "../canonical/present";
import { isRational } from "../canonical/rational";
import {
  distinct,
  EXP,
  factorsOf,
  isNegativeNumber,
  isSum,
  looksNegative,
  operandOf,
  partition,
  partsOf,
  someNode,
  splitPower,
  termsOf,
} from "../canonical/term";
import { distribute } from "../polynomials/expand";
import { Field, normalForm } from "../polynomials/field";
import { factorList } from "../polynomials/forms";
import { cancelFactorials, divideTerms, numericContent } from "./content";
import { ALGEBRAIC, EXTENDED, type Step } from "./simplify";
import { mergeTrigonometric, toSinesAndCosines, trigonometricOf } from "./trigonometry";

/** Other forms are not tried if they could have more terms than this. */
const MOST_TERMS = 400;

/** A bound on the number of terms that multiplying out could give. */
function spread(value: Value): number {
  if (isSum(value)) return termsOf(value).reduce<number>((total, term) => total + spread(term), 0);
  const factors = factorsOf(value);
  if (factors.length > 1) return factors.reduce<number>((total, factor) => total * spread(factor), 1);
  const [base, exponent] = splitPower(value);
  if (exponent === 1 || typeof exponent !== "number") return 1;
  const [terms, count] = [spread(base), Math.abs(exponent)];
  let ways = count > MOST_TERMS ? Infinity : 1;
  for (let k = 1; k <= count && ways <= MOST_TERMS; k++) ways *= (terms + k - 1) / k;
  return ways;
}

/** The size of the common denominator, by the same measure. */
function denominatorSpread(value: Value): number {
  const below = termsOf(value).flatMap((term) => factorsOf(term).filter((factor) => Number(splitPower(factor)[1]) < 0));
  return [...new Set(below)].reduce<number>((total, factor) => total * spread(factor), 1);
}

/** A fraction counts as the quotient that it is read as. */
function weightOf(value: Value): number {
  return isFraction(value) ? 3 : partsOf(value).reduce<number>((total, part) => total + weightOf(part), 1);
}

function lengthOf(algebra: Algebra, value: Value): number {
  return weightOf(present(algebra, value));
}

/** Writes even powers of one function by those of another: `cos(x)^2` is `1 - sin(x)^2`. */
export function eliminate(algebra: Algebra, value: Value, name: "sin" | "cos"): Value {
  const [base, exponent] = splitPower(value);
  const [angle, hyperbolic] = [operandOf(base, name), operandOf(base, `${name}h`)];
  if (typeof exponent !== "number" || exponent < 2 || (angle ?? hyperbolic) === undefined)
    return algebra.map(value, (part) => eliminate(algebra, part, name));
  const other = algebra.pow(
    algebra.call((name === "sin" ? "cos" : "sin") + (angle === undefined ? "h" : ""), angle ?? hyperbolic ?? 0),
    2,
  );
  const square = angle === undefined ? algebra.add(other, name === "sin" ? -1 : 1) : algebra.sub(1, other);
  return algebra.mul(algebra.pow(square, exponent >> 1), algebra.pow(base, exponent & 1));
}

/** One quotient, with its denominator as powers of the given bases and multiplied out. */
function quotientForms(algebra: Algebra, value: Value, bases: readonly Value[]): Value[] {
  const field = new Field(algebra, [value]);
  const { top, bottom } = field.read(value);
  const below: Value[] = [];
  let rest = bottom;
  for (const { top: divisor } of bases.map((base) => field.read(base))) {
    if (typeof divisor === "bigint") continue;
    let count = 0;
    for (let next = field.ring.divide(rest, divisor); next !== undefined; next = field.ring.divide(rest, divisor))
      [rest, count] = [next, count + 1];
    if (count > 0) below.push(algebra.pow(field.expanded(divisor), -count));
  }
  const above = field.expanded(top);
  const factored = algebra.mul(above, algebra.pow(field.expanded(rest), -1), ...below);
  return below.length < 2 ? [factored] : [factored, algebra.mul(above, algebra.pow(field.expanded(bottom), -1))];
}

/** The factors of the terms at every level, down to the first function or root. */
function powersIn(value: Value): [base: Value, count: number][] {
  return termsOf(value)
    .flatMap(factorsOf)
    .map(splitPower)
    .flatMap(([base, exponent]): [Value, number][] => {
      const count = typeof exponent === "number" ? exponent : looksNegative(exponent) ? -1 : 1;
      return [[base, count], ...(isSum(base) && count === exponent ? powersIn(base) : [])];
    });
}

/** Each kind of form is tried only where it can differ from the value. */
function otherForms(algebra: Algebra, value: Value): Value[] {
  const powers = powersIn(value);
  algebra.math.charge(powers.length * (10 + measure([value]).depth));
  const nested = powers.some(([base]) => isSum(base));
  const denominators = powers.flatMap(([base, count]) => (count < 0 && base !== EXP ? [base] : []));
  const below = denominators.length > 0 || powers.some(([base]) => isFraction(base));
  const divided = below && (nested || isSum(value));
  const waves = powers.flatMap(([base, count]) => (trigonometricOf(base)?.powers ?? []).map((power) => power * count));
  const pythagorean = waves.some((count) => count < 0 || count > 1) || (nested && waves.length > 2);
  if (!(nested || divided || pythagorean) || spread(value) > MOST_TERMS) return [];
  const forms: (Value | undefined)[] = [distribute(algebra, value)];
  if (!someNode(value, isFloat) && denominatorSpread(value) <= MOST_TERMS / 10) {
    if (divided) forms.push(...(attempt(() => quotientForms(algebra, value, distinct(denominators))) ?? []));
    const plain = pythagorean ? attempt(() => normalForm(algebra, toSinesAndCosines(algebra, value))) : undefined;
    for (const name of plain === undefined ? [] : (["cos", "sin"] as const))
      forms.push(attempt(() => normalForm(algebra, eliminate(algebra, plain ?? 0, name))));
  }
  return forms.filter((form) => form !== undefined).filter((form) => form !== value);
}

/** The shortest form of a value, if it is at most this part of the value's own length. */
export function shortest(algebra: Algebra, value: Value, ratio = 1): Value {
  const forms = isSum(value) || factorsOf(value).length > 1 ? otherForms(algebra, value) : [];
  if (forms.length === 0) return value;
  const own = lengthOf(algebra, value);
  let [best, bound]: [Value, number] = [value, Math.min(own * ratio, own - 1)];
  for (const form of forms) {
    const length = lengthOf(algebra, form);
    if (length <= bound) [best, bound] = [form, length - 1];
  }
  return best;
}

/** A formula keeps the shape that the user gave it, unless another is clearly shorter. */
const SEARCH: readonly Step[] = [
  (algebra, value) => mergeTrigonometric(algebra, factorsOf(value), true),
  cancelFactorials,
  (algebra, value) => shortest(algebra, value, 2 / 3),
];

export const THOROUGH: readonly Step[] = [...ALGEBRAIC, ...SEARCH];
export const BOLD: readonly Step[] = [...EXTENDED, rootOfFactors, ...SEARCH];

/** Factors what is under a root, where that lets a part come out: `sqrt(x^2 + 2 x + 1)` is `x + 1`. */
function rootOfFactors(algebra: Algebra, value: Value): Value | undefined {
  const [radicand, exponent] = splitPower(value);
  if (!isFraction(exponent) || !isSum(radicand) || someNode(radicand, isFloat) || spread(radicand) > MOST_TERMS / 10)
    return undefined;
  const [number, factors] = factorList(algebra, radicand);
  if (isNegativeNumber(number) || !factors.some(([, count]) => count >= exponent.denominator)) {
    const content = numericContent(algebra, termsOf(radicand));
    const root = algebra.exact.pow(content, exponent);
    return content !== 1 && isRational(root)
      ? algebra.mul(root, algebra.pow(divideTerms(algebra, radicand, content), exponent))
      : undefined;
  }
  const [whole, others] = partition(
    factors.map(([base, count]) => algebra.pow(base, count)),
    (factor) => isInteger(algebra.mul(splitPower(factor)[1], exponent)),
  );
  const taken = whole.map(splitPower).map(([base, count]) => algebra.pow(base, algebra.mul(count, exponent)));
  return whole.length > 0 ? algebra.mul(...taken, algebra.pow(algebra.mul(number, ...others), exponent)) : undefined;
}
