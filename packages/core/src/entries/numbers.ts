// @calc/core/numbers: arithmetic on integers, fractions, floats and complex numbers, without dispatch.
export { absolute, add, divide, multiply, narrow, negate, subtract, widened } from "../numbers/arithmetic";
export {
  compareReals,
  equalNumbers,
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
  exactFloat,
  float,
  fromScaled,
  INFINITY,
  NAN,
  quotientFloat,
  roundScaled,
  type Scaled,
  toFloat,
  toScaled,
} from "../numbers/float";
export { formatNumber } from "../numbers/format";
export { gcd } from "../numbers/gcd";
export { ZERO } from "../numbers/limbs";
export { readNumber, SI_SUFFIXES } from "../numbers/literal";
export { integerPower, powerBySquaring } from "../numbers/power";
export { fitsRadix, parseDigits } from "../numbers/radix";
export { divisionByZero, fraction, type Ratio, type Rational, toRatio } from "../numbers/rational";
export { roundedQuotient } from "../numbers/rounding";
export { floorDivide, modulo, roundToInteger, roundToPlaces, toNumber } from "../numbers/whole";
