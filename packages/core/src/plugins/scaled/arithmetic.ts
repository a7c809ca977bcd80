// Arithmetic by the rules of POSIX bc: each result has a stated scale, and is the exact result truncated to it.
import { integerRoot } from "@calc/core/kernels";
import { CalcError, type Calculator, integer, type Value } from "@calc/core/kit";
import { digitCount, powerOfTen, productCost, reserveDigits } from "@calc/core/numbers";
import {
  count,
  decimalText,
  dropDigits,
  type Fixed,
  fixed,
  parts,
  type Scaled,
  shifted,
  truncated,
  unpack,
  whole,
} from "./number";
import { checkProduct, digitBound, SHORT } from "./size";

export const magnitude = (x: bigint): bigint => (x < 0n ? -x : x);

export function divisionByZero(): CalcError {
  return new CalcError("division-by-zero", "Cannot divide by zero");
}

function chargeSum(math: Calculator, x: Scaled, y: Scaled): void {
  const bound = Math.max(x.bound, y.bound);
  if (bound <= SHORT) return;
  checkProduct(math, bound, 0, x.bound > y.bound ? x.units : y.units);
  math.charge(productCost(bound, 1));
}

/** A zero adds no places to a sum. That is Howard's rule, where POSIX gives every sum the larger scale. */
function sum(math: Calculator, left: Value, right: Value, subtracts: boolean): Fixed {
  const x = unpack(math, left);
  const y = unpack(math, right);
  let { scale } = x;
  if (y.scale !== scale && y.units !== 0n && (y.scale > scale || x.units === 0n)) scale = y.scale;
  chargeSum(math, x, y);
  const first = shifted(math, x, scale - x.scale);
  const second = shifted(math, y, scale - y.scale);
  const bound = Math.max(x.bound - x.scale, y.bound - y.scale) + scale + 1;
  return fixed(subtracts ? first - second : first + second, scale, bound);
}

export function add(math: Calculator, left: Value, right: Value): Fixed {
  return sum(math, left, right, false);
}

export function subtract(math: Calculator, left: Value, right: Value): Fixed {
  return sum(math, left, right, true);
}

/** Negative, zero or positive. */
export function compare(math: Calculator, left: Value, right: Value): number {
  if (typeof left === "number" && typeof right === "number") return left - right;
  const x = unpack(math, left);
  const y = unpack(math, right);
  const scale = right === 0 ? 0 : Math.max(x.scale, y.scale);
  const first = shifted(math, x, Math.max(scale - x.scale, 0));
  const second = shifted(math, y, scale - y.scale);
  if (x.bound > SHORT && x.bound === y.bound) math.charge(x.bound / 200);
  return first < second ? -1 : Number(first > second);
}

export function multiply(math: Calculator, left: Value, right: Value, wanted: number): Fixed {
  const x = unpack(math, left);
  const y = unpack(math, right);
  const exact = x.scale + y.scale;
  const scale = Math.min(exact, Math.max(wanted, x.scale, y.scale));
  if (x.bound > SHORT || y.bound > SHORT || exact > SHORT) {
    checkProduct(math, x.bound + y.bound, scale - exact, x.units, y.units);
    math.charge(productCost(x.bound, y.bound) + (scale < exact ? 2 * productCost(x.bound + y.bound, exact) : 0));
  }
  const product = x.units * y.units;
  return fixed(
    scale === exact ? product : dropDigits(product, exact - scale),
    scale,
    Math.max(x.bound + y.bound + scale - exact, 1),
  );
}

/** Two integers whose quotient is `x / y` in units of `10^-scale`. */
function aligned(math: Calculator, x: Scaled, y: Scaled, scale: number): [bigint, bigint] {
  if (y.units === 0n) throw divisionByZero();
  const places = scale + y.scale - x.scale;
  const longest = x.bound + Math.max(places, 0);
  if (longest > 2 * SHORT) math.charge(2 * productCost(longest, y.bound + Math.max(-places, 0)));
  return places < 0 ? [x.units, shifted(math, y, -places)] : [shifted(math, x, places), y.units];
}

export function divide(math: Calculator, left: Value, right: Value, scale: number): Fixed {
  const [dividend, divisor] = aligned(math, unpack(math, left), unpack(math, right), scale);
  return fixed(dividend / divisor, scale);
}

/** What is left of `left` after a division to `scale` places. */
export function remainder(math: Calculator, left: Value, right: Value, scale: number): Fixed {
  const x = unpack(math, left);
  const y = unpack(math, right);
  const [dividend, divisor] = aligned(math, x, y, scale);
  return fixed(dividend % divisor, Math.max(scale + y.scale, x.scale));
}

/** An exact power of an integer. */
export function raise(math: Calculator, base: bigint, exponent: number): bigint {
  if (exponent === 0) return 1n;
  const size = magnitude(base);
  if (size <= 1n) return exponent % 2 === 0 ? size : base;
  const near = Number(size);
  reserveDigits(math, exponent * (near < Infinity ? Math.log10(near) : digitCount(size)));
  return base ** BigInt(exponent);
}

export function power(math: Calculator, base: Value, exponent: Value, wanted: number): Fixed {
  const x = unpack(math, base);
  const signed = whole(math, exponent, "exponent");
  const times = count(math, integer(magnitude(signed)), "exponent");
  const exact = parts(raise(math, x.units, times), x.scale * times);
  if (signed < 0n) return divide(math, 1, exact, wanted);
  if (x.units === 0n && times > 0) return fixed(0n, wanted);
  const scale = Math.min(exact.scale, Math.max(wanted, x.scale));
  return fixed(shifted(math, exact, scale - exact.scale), scale);
}

export function squareRoot(math: Calculator, value: Value, wanted: number): Fixed {
  const x = unpack(math, value);
  if (x.units < 0n) throw new CalcError("domain", "Cannot take the square root of a negative number");
  const scale = Math.max(wanted, x.scale);
  // The square has twice the digits of the result, which alone has to be within the limit.
  math.charge(productCost(x.bound + 2 * scale));
  return fixed(integerRoot(x.units * powerOfTen(2 * scale - x.scale), 2, math), scale);
}

/** The result has the sign of the power, as a remainder does. */
export function modularPower(math: Calculator, base: Value, exponent: Value, modulus: Value): Fixed {
  const divisor = whole(math, modulus, "modulus");
  if (divisor === 0n) throw divisionByZero();
  const times = whole(math, exponent, "exponent");
  if (times < 0n) throw new CalcError("domain", "The exponent must not be negative");
  const factor = truncated(math, remainder(math, whole(math, base, "base"), divisor, 0));
  const bits = times.toString(2);
  math.charge(bits.length * 6 * productCost(digitBound(divisor)));
  let result = 1n;
  for (const bit of times === 0n ? "" : bits) {
    result = (result * result) % divisor;
    if (bit === "1") result = (result * factor) % divisor;
  }
  return integer(result);
}

export function negate(math: Calculator, value: Value): Fixed {
  if (typeof value === "number") return 0 - value;
  const x = unpack(math, value);
  chargeSum(math, x, x);
  return fixed(-x.units, x.scale, x.bound);
}

export function absolute(math: Calculator, value: Value): Fixed {
  const { units, scale } = unpack(math, value);
  return units < 0n ? negate(math, value) : fixed(units, scale);
}

/** Truncates a number, or extends it with zeros. */
export function withScale(math: Calculator, value: Value, scale: number): Fixed {
  const x = unpack(math, value);
  math.checkDigits(scale);
  return fixed(shifted(math, x, scale - x.scale), scale);
}

/** Moves the point to the right, or for negative `places` to the left. */
export function movePoint(math: Calculator, value: Value, places: number): Fixed {
  const x = unpack(math, value);
  const scale = x.scale - places;
  math.checkDigits(scale);
  return fixed(shifted(math, x, Math.max(-scale, 0)), Math.max(scale, 0));
}

/** Digits from the first that is not zero. A zero has as many as its scale, and at least one. */
export function significantDigits(math: Calculator, value: Value): number {
  const x = unpack(math, value);
  return x.units === 0n ? Math.max(x.scale, 1) : decimalText(math, { ...x, scale: 0 }).length;
}
