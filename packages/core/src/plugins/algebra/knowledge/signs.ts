// What can be proved of a formula from its form and the declarations.

import { isErrorForm, isModuloForm } from "@calc/core/forms";
import { type Formula, isFormula } from "@calc/core/formula";
import { isComplex, isFloat, isInteger, isReal, isSymbol, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import {
  CONSTANTS,
  factorsOf,
  isNegativeNumber,
  isSum,
  isZero,
  splitCoefficient,
  splitPower,
  termsOf,
} from "../canonical/term";
import { declarationOf, isDeclared, stretchOf } from "./declarations";
import { estimate } from "./estimate";

// A set of the kinds of number that a formula may be.
export const NEGATIVE = 1;
export const ZERO = 2;
export const POSITIVE = 4;
export const NONREAL = 8;
export const NONNEGATIVE = ZERO | POSITIVE;
export const NONPOSITIVE = NEGATIVE | ZERO;
export const REAL = NEGATIVE | ZERO | POSITIVE;
export const NONZERO = NEGATIVE | POSITIVE | NONREAL;
const ANYTHING = REAL | NONREAL;

const ROUNDINGS = ["floor", "ceil", "round", "trunc", "idiv"];
const TRUTHS = ["eq", "ne", "lt", "le", "gt", "ge", "not"];

/** The values of functions for real arguments. Those without an entry have the sign of their argument. */
const ON_REALS: ReadonlyMap<string, number | undefined> = new Map([
  ...[...ROUNDINGS, "sin", "cos", "tan", "max", "min", "mod"].map((name) => [name, REAL] as const),
  ...["sinh", "tanh", "asinh", "atan", "erf", "sign", "conj", "re"].map((name) => [name, undefined] as const),
  ...["cosh", "sech", "erfc"].map((name) => [name, POSITIVE] as const),
]);

/** Whether a value is certainly within a set. */
export function isKnown(algebra: Algebra, value: Value, set: number): boolean {
  return (signsOf(algebra, value) & ~set) === 0;
}

export function signsOf(algebra: Algebra, value: Value): number {
  algebra.math.charge(5);
  if (isFloat(value) && value.isNaN()) return ANYTHING;
  if (isReal(value)) return isZero(value) ? ZERO : isNegativeNumber(value) ? NEGATIVE : POSITIVE;
  if (typeof value === "boolean") return value ? POSITIVE : ZERO;
  if (isComplex(value)) return NONREAL;
  if (isErrorForm(value)) return isReal(value.mean) ? REAL : ANYTHING;
  if (isModuloForm(value)) return isZero(value.value) ? ZERO : NONZERO;
  if (isSymbol(value) && CONSTANTS.has(value.name) && !isDeclared(algebra, value, "int"))
    return value.name === "i" ? NONREAL : POSITIVE;
  if (stretchOf(value)) return rangeSigns(algebra, [value], 0);
  const size = isFormula(value) && value.operator !== "mul" ? estimate(algebra, value) : Number.NaN;
  if (size < 0 || size > 0) return size < 0 ? NEGATIVE : POSITIVE;
  return declaredSigns(algebra, value, 0) & (isFormula(value) ? formulaSigns(algebra, value) : ANYTHING);
}

/** The signs that `subject - origin` may have, by the declarations. */
function declaredSigns(algebra: Algebra, subject: Value, origin: Value): number {
  const declaration = declarationOf(algebra, subject);
  if (!declaration) return ANYTHING;
  const { types, range } = declaration;
  if (range.length > 0) return rangeSigns(algebra, range, origin);
  if (types.has("pos") || types.has("nonneg")) {
    if (isZero(origin)) return types.has("pos") ? POSITIVE : NONNEGATIVE;
    return isNegativeNumber(origin) ? POSITIVE : REAL;
  }
  return isDeclared(algebra, subject, "int", "numint", "frac", "rat", "float", "real") ? REAL : ANYTHING;
}

function rangeSigns(algebra: Algebra, range: readonly Value[], origin: Value): number {
  let signs = 0;
  for (const stretch of range.map(stretchOf)) {
    if (!stretch) continue;
    const [low, high] = [algebra.numbers.compare(stretch.low, origin), algebra.numbers.compare(stretch.high, origin)];
    const holds = (low < 0 || (low === 0 && !stretch.lowOpen)) && (high > 0 || (high === 0 && !stretch.highOpen));
    signs |= (low < 0 ? NEGATIVE : 0) | (high > 0 ? POSITIVE : 0) | (holds ? ZERO : 0);
  }
  return signs || ANYTHING;
}

function formulaSigns(algebra: Algebra, value: Formula): number {
  const { operator, args } = value;
  if (operator === "add") return sumSigns(algebra, args);
  if (operator === "mul") return args.map((factor) => signsOf(algebra, factor)).reduce(multiplySigns, POSITIVE);
  if (operator === "pow") return powerSigns(algebra, ...splitPower(value));
  if (TRUTHS.includes(operator)) return NONNEGATIVE;
  const [first = ANYTHING, ...others] = args.map((part) => signsOf(algebra, part));
  if (operator === "abs") return first & ZERO ? NONNEGATIVE : POSITIVE;
  if (first & NONREAL || others.some((signs) => signs & NONREAL))
    return ["re", "im", "arg", ...ROUNDINGS].includes(operator) ? REAL : ANYTHING;
  if (operator === "ln" && first === POSITIVE) {
    const [x] = args;
    return isReal(x) ? signsOf(algebra, algebra.numbers.sub(x, 1)) : REAL;
  }
  return ON_REALS.has(operator) ? (ON_REALS.get(operator) ?? first) : ANYTHING;
}

function sumSigns(algebra: Algebra, terms: readonly Value[]): number {
  const all = terms.map((term) => signsOf(algebra, term));
  if (all.some((signs) => signs & NONREAL)) return ANYTHING;
  const [term = 0, constant] = terms;
  const [slope, subject] = splitCoefficient(term);
  let shifted = REAL;
  if (terms.length === 2 && isReal(constant) && isReal(slope)) {
    const origin = algebra.numbers.neg(algebra.numbers.div(constant, slope));
    shifted = multiplySigns(signsOf(algebra, slope), declaredSigns(algebra, subject, origin) & REAL);
  }
  const either = all.reduce((x, y) => x | y, 0) & ~ZERO;
  return shifted & (either === (NEGATIVE | POSITIVE) || all.every((signs) => signs & ZERO) ? either | ZERO : either);
}

function multiplySigns(x: number, y: number): number {
  const zero = (x | y) & ZERO;
  if ((x | y) & NONREAL)
    return zero | (x === POSITIVE || x === NEGATIVE ? (y === NONREAL ? NONREAL : NONZERO) : NONZERO);
  const mirrored = (y & NEGATIVE ? POSITIVE : 0) | (y & POSITIVE ? NEGATIVE : 0);
  return zero | (x & POSITIVE ? y : 0) | (x & NEGATIVE ? mirrored : 0);
}

function powerSigns(algebra: Algebra, base: Value, exponent: Value): number {
  const signs = signsOf(algebra, base);
  const zero = isNegativeNumber(exponent) ? 0 : signs & ZERO;
  if (signs & NONREAL || !isKnown(algebra, exponent, REAL)) return NONZERO | zero;
  if (!(signs & NEGATIVE) || isEven(algebra, exponent)) return POSITIVE | zero;
  if (isInteger(exponent)) return (signs & ~ZERO) | zero;
  return (isWhole(algebra, exponent) ? NEGATIVE | POSITIVE : NONZERO) | zero;
}

/** Whether it is certainly an integer. */
export function isWhole(algebra: Algebra, value: Value): boolean {
  if (!isFormula(value)) return isInteger(value) || (isSymbol(value) && isDeclared(algebra, value, "int", "numint"));
  const { operator, args } = value;
  if (ROUNDINGS.includes(operator)) return operator === "idiv" || args.length === 1;
  if (TRUTHS.includes(operator) || isDeclared(algebra, value, "int", "numint")) return true;
  if (operator === "pow" && !isKnown(algebra, splitPower(value)[1], NONNEGATIVE)) return false;
  const closed = ["add", "mul", "pow", "abs", "mod", "max", "min", "fact"].includes(operator);
  return closed && args.every((part) => isWhole(algebra, part));
}

/** Whether it is certainly an even integer. */
export function isEven(algebra: Algebra, value: Value): boolean {
  if (isInteger(value)) return BigInt(value) % 2n === 0n;
  if (isSum(value)) return termsOf(value).every((term) => isEven(algebra, term));
  const factors = factorsOf(value);
  return factors.length > 1 && isWhole(algebra, value) && factors.some((factor) => isEven(algebra, factor));
}
