import { type Fraction, type Integer, integer, isFraction, isInteger, type Value } from "@calc/core/kit";

export type Rational = Integer | Fraction;

export const HALF: Fraction = { type: "fraction", numerator: 1n, denominator: 2n };

export function isRational(value: Value | undefined): value is Rational {
  return isInteger(value) || isFraction(value);
}

export function numeratorOf(value: Rational): bigint {
  return isInteger(value) ? BigInt(value) : value.numerator;
}

export function denominatorOf(value: Rational): bigint {
  return isInteger(value) ? 1n : value.denominator;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** For the small numbers of exponents and residues. It charges nothing, unlike the tower's. */
export function gcd(x: bigint, y: bigint): bigint {
  while (y !== 0n) [x, y] = [y, x % y];
  return magnitude(x);
}

export function lcm(x: bigint, y: bigint): bigint {
  return (x / gcd(x, y)) * y;
}

/** The denominator is not zero. */
export function rational(top: Integer, bottom: Integer): Rational {
  const divisor = gcd(BigInt(top), BigInt(bottom)) * (bottom < 0 ? -1n : 1n);
  const [numerator, denominator] = [BigInt(top) / divisor, BigInt(bottom) / divisor];
  return denominator === 1n ? integer(numerator) : { type: "fraction", numerator, denominator };
}

export function floorOf(value: Rational): bigint {
  const [top, bottom] = [numeratorOf(value), denominatorOf(value)];
  return top / bottom - (top % bottom < 0n ? 1n : 0n);
}
