import { argumentsOf } from "@calc/core/formula";
import { isFloat, isFraction, isInteger, isReal, isVector, type Value } from "@calc/core/kit";
import { commutes } from "../knowledge/declarations";
import { isEven, isKnown, isWhole, NONNEGATIVE, NONREAL, POSITIVE, REAL } from "../knowledge/signs";
import type { Algebra } from "./algebra";
import { extractRoot, radical } from "./radical";
import { denominatorOf, isRational, magnitude, numeratorOf } from "./rational";
import {
  EXP,
  factorsOf,
  isNegativeNumber,
  isOne,
  isScalar,
  isZero,
  looksNegative,
  operandOf,
  partition,
  splitCoefficient,
  splitPower,
} from "./term";

/** Raises a value in canonical form to a power. Only what holds for principal values is simplified. */
export function power(algebra: Algebra, base: Value, exponent: Value): Value {
  if (isScalar(base) && isScalar(exponent)) return numberPower(algebra, base, exponent);
  if (isVector(base) && isScalar(exponent)) return algebra.read(algebra.math.pow(base, exponent));
  if (base === EXP && isScalar(exponent) && !(algebra.symbolic && isRational(exponent)))
    return algebra.numbers.apply("exp", exponent);
  if (isZero(exponent) || base === 1) return 1;
  if (isOne(exponent)) return base;
  if (isFloat(exponent) && exponent.isInteger() && exponent.abs().lt(1e9))
    return power(algebra, base, exponent.toNumber());
  return simplified(algebra, base, exponent) ?? algebra.node("pow", [base, exponent]);
}

function numberPower(algebra: Algebra, base: Value, exponent: Value): Value {
  if (isZero(base) && isNegativeNumber(exponent)) {
    const quotient = algebra.tolerant && !algebra.math.modes.infinite;
    return quotient ? algebra.node("div", [1, base]) : algebra.numbers.div(1, base);
  }
  if (algebra.symbolic && isFraction(exponent) && base !== 0)
    return isRational(base) ? radical(algebra, base, exponent) : exactOrKept(algebra, base, exponent);
  return algebra.numbers.pow(base, exponent);
}

function exactOrKept(algebra: Algebra, base: Value, exponent: Value): Value {
  const result = algebra.numbers.pow(base, exponent);
  const rounded = (value: Value): boolean => typeof value === "object" && Object.values(value).some(isFloat);
  return isFloat(base) || rounded(base) || !rounded(result) ? result : algebra.node("pow", [base, exponent]);
}

function simplified(algebra: Algebra, base: Value, exponent: Value): Value | undefined {
  if (isZero(base)) return isKnown(algebra, exponent, POSITIVE) ? 0 : undefined;
  if (argumentsOf(base, "pow")) return powerOfPower(algebra, base, exponent);
  if (argumentsOf(base, "mul")) return powerOfProduct(algebra, base, exponent);
  if (base === -1 && isEven(algebra, exponent)) return 1;
  if (base === -1 && isEven(algebra, algebra.add(exponent, 1))) return -1;
  const inner = operandOf(base, "abs");
  if (inner !== undefined && isEven(algebra, exponent) && isKnown(algebra, inner, REAL))
    return power(algebra, inner, exponent);
  return undefined;
}

function powerOfPower(algebra: Algebra, inner: Value, exponent: Value): Value | undefined {
  const [base, first] = splitPower(inner);
  const shrinks = isFraction(first) && magnitude(first.numerator) < first.denominator;
  // Calc takes the inner exponent for real unless it is known not to be.
  const positive =
    isKnown(algebra, base, NONNEGATIVE) &&
    (algebra.tolerant ? !isKnown(algebra, first, NONREAL) : isKnown(algebra, first, REAL));
  if (shrinks || positive || isWhole(algebra, exponent)) return power(algebra, base, algebra.mul(first, exponent));
  if (isEven(algebra, first) && isKnown(algebra, base, REAL))
    return power(algebra, algebra.call("abs", base), algebra.mul(first, exponent));
  return undefined;
}

function powerOfProduct(algebra: Algebra, base: Value, exponent: Value): Value | undefined {
  const factors = factorsOf(base);
  if (factors.filter((factor) => !commutes(algebra, factor)).length > 1) return undefined;
  const raised = (factor: Value): Value => power(algebra, factor, exponent);
  if (isWhole(algebra, exponent)) return algebra.product(factors.map(raised));
  const [free, bound] = partition(factors, (factor) => !isScalar(factor) && isKnown(algebra, factor, NONNEGATIVE));
  if (free.length > 0 && isRational(exponent)) return algebra.product([...free, algebra.product(bound)].map(raised));
  const [coefficient, rest] = splitCoefficient(base);
  if (isFloat(exponent) && isReal(coefficient) && !isNegativeNumber(coefficient) && coefficient !== 1)
    return algebra.mul(raised(coefficient), raised(rest));
  if (!isRational(coefficient) || !isFraction(exponent)) return undefined;
  // Only perfect powers leave the root: sqrt(8 x) is 2 sqrt(2 x).
  const unit = { ...exponent, numerator: 1n };
  const [top = 1, bottom = 1] = [magnitude(numeratorOf(coefficient)), denominatorOf(coefficient)].map(
    (part) => extractRoot(algebra, part, unit)[0],
  );
  if (top === 1 && bottom === 1) return undefined;
  const { numbers } = algebra;
  const root = numbers.div(top, bottom);
  const left = numbers.div(coefficient, numbers.pow(root, Number(exponent.denominator)));
  return algebra.mul(numbers.pow(root, Number(exponent.numerator)), raised(algebra.mul(left, rest)));
}

/** Whether a power stands below the line of a quotient. */
export function isReciprocal(factor: Value): boolean {
  const args = argumentsOf(factor, "pow");
  if (!args) return false;
  const [base = 1, exponent = 1] = args;
  return base !== EXP && looksNegative(exponent) && (isScalar(exponent) || !isInteger(base) || base > 0);
}
