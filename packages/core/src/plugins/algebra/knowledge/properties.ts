// Questions about a formula, answered from the declarations: yes, no, or nothing if it cannot be told.
import { isFormula } from "@calc/core/formula";
import { isComplex, isFloat, isInteger, isNumeric, isReal, isSymbol, isVector, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { isRational } from "../canonical/rational";
import { I, isScalar, isSum, partition, splitPower, termsOf } from "../canonical/term";
import { isDeclared } from "./declarations";
import { isEven, isKnown, isWhole, NONNEGATIVE, NONREAL, NONZERO, REAL, signsOf } from "./signs";

export type Property = (algebra: Algebra, value: Value) => boolean | undefined;

/** Whether the value lies in a set of signs. */
export function within(set: number): Property {
  return (algebra, value) => {
    const signs = signsOf(algebra, value);
    return signs & ~set ? (signs & set ? undefined : false) : true;
  };
}

/** A vector has a property if all its items do. */
export function throughout(property: Property): Property {
  const test: Property = (algebra, value) => {
    if (!isVector(value)) return property(algebra, value);
    const answers = value.items.map((item) => test(algebra, item));
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
  };
  return test;
}

export const numericallyWhole: Property = (algebra, value) => {
  if (isNumeric(value)) return isInteger(value) || (isFloat(value) && (value.isInteger() || value.abs().eq(Infinity)));
  const [numbers, others] = partition(termsOf(value), isNumeric);
  if (!others.every((term) => isWhole(algebra, term))) return signsOf(algebra, value) === NONREAL ? false : undefined;
  return numbers.every((number) => numericallyWhole(algebra, number));
};

export const whole: Property = (algebra, value) =>
  termsOf(value).some((term) => isFloat(term) && term.isFinite()) && numericallyWhole(algebra, value) !== undefined
    ? false
    : numericallyWhole(algebra, value);

export const natural: Property = (algebra, value) => {
  const answers = [whole(algebra, value), within(NONNEGATIVE)(algebra, value)];
  return answers.includes(false) ? false : answers.every(Boolean) || undefined;
};

export const ratio: Property = (algebra, value) => {
  if (isScalar(value)) return isRational(value) || (isFloat(value) && value.abs().eq(Infinity));
  if (isWhole(algebra, value) || isDeclared(algebra, value, "rat", "frac")) return true;
  const closed =
    isFormula(value) &&
    (isSum(value) || value.operator === "mul" || (value.operator === "pow" && isInteger(splitPower(value)[1])));
  return (closed && value.args.every((part) => ratio(algebra, part))) || undefined;
};

export const imaginary: Property = (algebra, value) => {
  if (isNumeric(value)) return isComplex(value) && algebra.math.equal(value.re, 0);
  if (isKnown(algebra, algebra.div(value, I), REAL)) return true;
  return isKnown(algebra, value, REAL & NONZERO) ? false : undefined;
};

/** Whether it is an integer that leaves this remainder when it is halved. */
export function parity(remainder: 0 | 1): Property {
  return (algebra, value) => {
    if (isReal(value)) return algebra.math.equal(algebra.numbers.apply("mod", value, 2), remainder);
    if (isEven(algebra, algebra.sub(value, remainder))) return true;
    return isEven(algebra, algebra.sub(value, 1 - remainder)) || numericallyWhole(algebra, value) === false
      ? false
      : undefined;
  };
}

export const scalar: Property = (algebra, value) => {
  if (isVector(value) || isDeclared(algebra, value, "vector", "matrix", "sqmatrix")) return false;
  if (isScalar(value) || isDeclared(algebra, value, "scalar", "number") || isKnown(algebra, value, REAL)) return true;
  if (
    isFormula(value) &&
    ["add", "mul", "pow"].includes(value.operator) &&
    value.args.every((part) => scalar(algebra, part))
  )
    return true;
  const { matrix } = algebra.math.modes;
  return matrix === "scalar" ? true : matrix === "matrix" && isSymbol(value) ? false : undefined;
};

/** Whether arithmetic with a vector goes item by item. In Calc's notation, the value must certainly be no vector itself. */
export function spreads(algebra: Algebra, value: Value): boolean {
  return scalar(algebra, value) ?? !algebra.tolerant;
}
