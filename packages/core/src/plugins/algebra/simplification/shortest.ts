// Simplification by trying other forms of a formula, and keeping one that is shorter.
import { isFloat, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { present } from "../canonical/present";
import { factorsOf, isSum, operandOf, sizeOf, someNode, splitPower, termsOf } from "../canonical/term";
import { distribute } from "../polynomials/expand";
import { Field, normalForm } from "../polynomials/field";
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

function lengthOf(algebra: Algebra, value: Value): number {
  return sizeOf(present(algebra, value));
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

/** One quotient, with its denominator multiplied out and in factors. */
function quotientForms(algebra: Algebra, value: Value): Value[] {
  const field = new Field(algebra, [value]);
  const { top, bottom } = field.read(value);
  const [number, factors] = field.factors({ top: 1n, bottom });
  const below = factors.map(([base, exponent]) => algebra.pow(base, exponent));
  return [algebra.mul(number, field.expanded(top), ...below), field.write({ top, bottom })];
}

function otherForms(algebra: Algebra, value: Value): Value[] {
  if (spread(value) > MOST_TERMS) return [];
  const forms: (Value | undefined)[] = [distribute(algebra, value)];
  if (!someNode(value, isFloat) && denominatorSpread(value) <= MOST_TERMS / 10) {
    forms.push(...(attempt(() => quotientForms(algebra, value)) ?? []));
    if (someNode(value, (node) => trigonometricOf(node) !== undefined)) {
      const plain = (): Value => normalForm(algebra, toSinesAndCosines(algebra, value));
      for (const name of ["cos", "sin"] as const)
        forms.push(attempt(() => normalForm(algebra, eliminate(algebra, plain(), name))));
    }
  }
  return forms.filter((form) => form !== undefined);
}

/** The shortest form of a value, if it is at most this part of the value's own length. */
export function shortest(algebra: Algebra, value: Value, ratio = 1): Value {
  if (!isSum(value) && factorsOf(value).length === 1) return value;
  let [best, bound] = [value, Math.min(lengthOf(algebra, value) * ratio, lengthOf(algebra, value) - 1)];
  for (const form of otherForms(algebra, value)) {
    const length = lengthOf(algebra, form);
    if (length <= bound) [best, bound] = [form, length - 1];
  }
  return best;
}

/** A formula keeps the shape that the user gave it, unless another is clearly shorter. */
const SEARCH: readonly Step[] = [
  (algebra, value) => mergeTrigonometric(algebra, factorsOf(value), true),
  (algebra, value) => shortest(algebra, value, 2 / 3),
];

export const THOROUGH: readonly Step[] = [...ALGEBRAIC, ...SEARCH];
export const BOLD: readonly Step[] = [...EXTENDED, ...SEARCH];
