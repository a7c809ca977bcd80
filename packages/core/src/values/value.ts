import type { Decimal } from "decimal.js";

/** A JavaScript number when it is a safe integer (never -0), otherwise a bigint. */
export type Integer = number | bigint;

/** A decimal of any length, an infinity or NaN. Never call its methods that round: use the context's arithmetic. */
export type Float = Decimal;

/** Every object on the stack other than a float. It is never changed once another state can see it. */
export interface Boxed {
  readonly type: string;
  /** How many values it holds in all, if it can hold any number. Checked against the `items` limit. */
  readonly size?: number;
  /** How many levels it nests, if it can hold its own kind. Checked against the `nesting` limit. */
  readonly depth?: number;
}

/** In lowest terms, with a denominator above 1. */
export interface Fraction extends Boxed {
  readonly type: "fraction";
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export type Real = Integer | Fraction | Float;

/** Its imaginary part is not zero. */
export interface Complex extends Boxed {
  readonly type: "complex";
  readonly re: Real;
  readonly im: Real;
}

export type Numeric = Real | Complex;

/** A quoted name, written `$x`. */
export interface Quoted extends Boxed {
  readonly type: "symbol";
  readonly name: string;
}

export type Value = Integer | Float | boolean | string | Boxed;

/** A value that was read from text, and the offset after it. */
export interface Literal {
  readonly value: Value;
  readonly end: number;
}

/** The name of a value's type: `integer`, `float`, `boolean`, `string`, or the `type` of a boxed value. */
export function typeOf(value: Value): string {
  if (typeof value === "object") return (value as Partial<Boxed>).type ?? "float";
  return isInteger(value) ? "integer" : typeof value;
}

/** Makes the type guard of a boxed type. */
export function guard<T extends Boxed>(type: T["type"]): (value: Value | undefined) => value is T {
  return (value): value is T => typeof value === "object" && (value as Boxed).type === type;
}

export function isInteger(value: Value | undefined): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isFloat(value: Value | undefined): value is Float {
  return typeof value === "object" && (value as Partial<Boxed>).type === undefined;
}

export const isFraction = guard<Fraction>("fraction");
export const isComplex = guard<Complex>("complex");
export const isSymbol = guard<Quoted>("symbol");

export function isReal(value: Value | undefined): value is Real {
  return isInteger(value) || isFloat(value) || isFraction(value);
}

export function isNumeric(value: Value | undefined): value is Numeric {
  return isReal(value) || isComplex(value);
}

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);

/** The one representation of an integer. */
export function integer(value: bigint): Integer {
  return value <= LARGEST_SMALL && value >= -LARGEST_SMALL ? Number(value) : value;
}

export function symbol(name: string): Quoted {
  return { type: "symbol", name };
}

/** The `size` and `depth` of a value that holds these parts. */
export function measure(parts: readonly Value[]): { size: number; depth: number } {
  let size = 0;
  let depth = 0;
  for (const part of parts) {
    if (typeof part !== "object") size++;
    else {
      size += (part as Boxed).size || 1;
      depth = Math.max(depth, (part as Boxed).depth ?? 0);
    }
  }
  return { size, depth: depth + 1 };
}
