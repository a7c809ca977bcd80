import type { Context } from "../values/context";
import { type Complex, type Integer, integer, isComplex, isFraction, isInteger, type Numeric } from "../values/value";
import { divide, multiply, narrow } from "./arithmetic";
import { isExact, orderOfMagnitude } from "./compare";
import { digitCount, log10, reserveDigits } from "./digits";
import { coprimeFraction, toRatio } from "./rational";

/** Raises `base` to a power of at least 1, by repeated squaring. */
export function powerBySquaring<T>(base: T, exponent: Integer, times: (x: T, y: T) => T): T {
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = times(result, result);
    if (bit === "1") result = times(result, base);
  }
  return result;
}

function wholePower(math: Context, base: bigint, exponent: bigint): bigint {
  if (base >= -1n && base <= 1n) return exponent % 2n === 0n ? base * base : base;
  reserveDigits(math, Math.floor(log10(base) * Number(exponent)) + 1);
  return base ** exponent;
}

/** About how many digits each factor of an exact complex number adds to a power. */
function growth(math: Context, { re, im }: Complex): number {
  const [a, b] = [orderOfMagnitude(re), orderOfMagnitude(im)];
  const modulus = Math.max(a, b) + Math.log10(1 + 100 ** -Math.abs(a - b)) / 2;
  return Math.max(0, modulus) + Math.max(log10(toRatio(math, re).denominator), log10(toRatio(math, im).denominator));
}

/** A power with a whole exponent. It is exact for an exact base, except where dividing by it would not be. */
export function integerPower(math: Context, x: Numeric, n: Integer): Numeric {
  if (n === 0) return 1;
  if (!isExact(x)) {
    const wide = math.with({ precision: math.modes.precision + digitCount(n) + 12, rounding: "half-even" });
    const power = powerBySquaring(x, n < 0 ? -n : n, (a, b) => multiply(wide, a, b));
    return n < 0 ? divide(math, 1, power) : narrow(math, power);
  }
  if (n < 0) {
    const power = integerPower(math, x, -n);
    return divide(isFraction(x) ? math.with({ fractions: true }) : math, 1, power);
  }
  const exponent = BigInt(n);
  if (isInteger(x)) return integer(wholePower(math, BigInt(x), exponent));
  if (isFraction(x)) {
    return coprimeFraction(wholePower(math, x.numerator, exponent), wholePower(math, x.denominator, exponent));
  }
  if (isComplex(x)) reserveDigits(math, growth(math, x) * Number(n) || 1);
  return powerBySquaring<Numeric>(x, n, (a, b) => multiply(math, a, b));
}
