// @calc/core/numbers: arithmetic on integers, fractions, floats and complex numbers, without dispatch.
export { absolute, add, divide, multiply, narrow, negate, subtract, widened } from "../numbers/arithmetic";
export {
  compareReals,
  isExact,
  isFiniteNumber,
  isZero,
  orderOfMagnitude,
  sign,
} from "../numbers/compare";
export { complex, imaginaryPart, mapParts, realPart } from "../numbers/complex";
export { bitLength, conversionCost, digitCount, powerOfTen, productCost, reserveDigits } from "../numbers/digits";
export {
  digitsOf,
  float,
  fromScaled,
  INFINITY,
  NAN,
  quotientFloat,
  type Scaled,
  toFloat,
  toScaled,
} from "../numbers/float";
export { gcd } from "../numbers/gcd";
export { ZERO } from "../numbers/limbs";
export { readNumber } from "../numbers/literal";
export { powerBySquaring } from "../numbers/power";
export { fitsRadix, parseDigits } from "../numbers/radix";
export { divisionByZero, fraction, type Ratio, type Rational, toRatio } from "../numbers/rational";
export { roundedQuotient } from "../numbers/rounding";
export { floorDivide, modulo, roundToInteger, toNumber } from "../numbers/whole";
