import {
  type Boxed,
  CalcError,
  type Calculator,
  defineType,
  guard,
  type Integer,
  integer,
  isFloat,
  isInteger,
  typeOf,
  type Value,
} from "@calc/core/kit";
import { isFiniteNumber, powerOfTen, productCost, toScaled } from "@calc/core/numbers";
import { checkProduct, digitBound, SHORT } from "./size";

/** The number `units / 10^scale`. Its trailing zeros count: 1.50 is not written as 1.5. */
export interface Scaled extends Boxed {
  readonly type: "scaled";
  readonly units: bigint;
  readonly scale: number;
  /** An upper bound on the digits of `units`. */
  readonly bound: number;
}

/** A number of dc or bc. With a scale of 0 it is always an integer. */
export type Fixed = Integer | Scaled;

/** What a void function leaves on the stack. */
export const VOID = false;

const SAFE_DIGITS = 16;

export const isScaled = guard<Scaled>("scaled");

/** `estimate` is a bound on the digits that is known without looking. Such bounds creep up, so a long one is checked. */
export function parts(units: bigint, scale: number, estimate = Infinity): Scaled {
  return { type: "scaled", units, scale, bound: estimate <= SHORT ? estimate : digitBound(units) };
}

export function fixed(units: bigint, scale: number, estimate?: number): Fixed {
  return scale === 0 ? integer(units) : parts(units, scale, estimate);
}

export function describe(value: Value): string {
  if (value === VOID) return "the result of a void function";
  const type = typeOf(value);
  return `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
}

/** Takes any number apart, integers too. Floats that another syntax has left on the stack keep all their digits. */
export function unpack(math: Calculator, value: Value): Scaled {
  if (typeof value === "object" && (value as Boxed).type === "scaled") return value as Scaled;
  if (typeof value === "number") return parts(BigInt(value), 0, SAFE_DIGITS);
  if (typeof value === "bigint") return parts(value, 0);
  if (!isFloat(value) || !isFiniteNumber(value)) {
    throw new CalcError("type", `Expected a decimal number, but found ${describe(value)}`);
  }
  const { coefficient, exponent } = toScaled(value);
  math.checkDigits(Math.abs(exponent));
  return parts(shifted(math, parts(coefficient, 0), Math.max(exponent, 0)), Math.max(-exponent, 0));
}

/** The powers of five that fit a machine word, which is much quicker to divide by than two words. */
const WORD_POWERS = 27;
const divisors: { readonly twos: bigint; readonly fives: bigint }[] = [];

/** `x / 10^digits`, truncated. */
export function dropDigits(x: bigint, digits: number): bigint {
  if (digits < 20 || digits > WORD_POWERS) return x / powerOfTen(digits);
  divisors[digits] ??= { twos: BigInt(digits), fives: 5n ** BigInt(digits) };
  const { twos, fives } = divisors[digits];
  return x < 0n ? -((-x >> twos) / fives) : (x >> twos) / fives;
}

/** The units of `x` times `10^places`, truncated. */
export function shifted(math: Calculator, x: Scaled, places: number): bigint {
  if (places === 0) return x.units;
  if (places < 0) {
    if (places <= -x.bound) return 0n;
    if (x.bound > SHORT) math.charge(2 * productCost(x.bound, -places));
    return dropDigits(x.units, -places);
  }
  if (x.bound > SHORT || places > SHORT) {
    checkProduct(math, x.bound + places, places, x.units);
    math.charge(productCost(x.bound + places, places));
  }
  return x.units * powerOfTen(places);
}

/** The integer part of a number. It charges for a pass over the digits, which most callers go on to make. */
export function truncated(math: Calculator, value: Value): bigint {
  const x = unpack(math, value);
  if (x.bound > SHORT) math.charge(x.bound / 8);
  return shifted(math, x, -x.scale);
}

/** A number whose fraction, if it has one, is all zeros. `role` names it in the error. */
export function whole(math: Calculator, value: Value, role: string): bigint {
  const x = unpack(math, value);
  const result = truncated(math, x);
  if (x.scale > 0 && shifted(math, parts(result, 0), x.scale) !== x.units) {
    throw new CalcError("domain", `The ${role} must be an integer, but it has a fraction`);
  }
  return result;
}

/** The integer part of a number that counts something. */
export function count(math: Calculator, value: Value, role: string): number {
  const result = typeof value === "number" ? value : integer(truncated(math, value));
  if (result < 0) throw new CalcError("domain", `The ${role} must not be negative`);
  if (typeof result === "bigint") throw new CalcError("overflow", `The ${role} is too large`);
  return result;
}

export function decimalText(math: Calculator, { units, scale, bound }: Scaled): string {
  math.charge(6 * productCost(bound) + scale / 4);
  const digits = (units < 0n ? -units : units).toString().padStart(scale, "0");
  const point = digits.length - scale;
  return scale === 0 ? digits : `${digits.slice(0, point)}.${digits.slice(point)}`;
}

export const scaledType = defineType<Scaled>({
  name: "scaled",
  rank: 10,
  format: (x, math) => (x.units < 0n ? "-" : "") + decimalText(math, x).replace(/^\./, "0."),
  save: (x) => [integer(x.units), x.scale],
  load: ([units, scale], math) =>
    isInteger(units) && typeof scale === "number" && scale > 0 && scale <= math.limits.digits
      ? parts(BigInt(units), scale)
      : undefined,
});
