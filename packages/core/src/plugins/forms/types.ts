// The forms as values: their parts, and how they are made.
import { isSymbolic } from "@calc/core/formula";
import {
  type Boxed,
  CalcError,
  type Context,
  guard,
  isFloat,
  isNumeric,
  isReal,
  measure,
  type Real,
  typeOf,
  type Value,
} from "@calc/core/kit";
import { isZero, sign } from "@calc/core/numbers";

/** A measurement with a normal distribution. The error is its standard deviation, and is above zero. */
export interface ErrorForm extends Boxed {
  readonly type: "error-form";
  readonly mean: Value;
  readonly error: Value;
}

export interface End {
  readonly value: Value;
  readonly closed: boolean;
}

/** The values between two ends. It is empty if they are equal. */
export interface Interval extends Boxed {
  readonly type: "interval";
  readonly low: End;
  readonly high: End;
}

/** A value from zero up to a positive modulus. */
export interface ModuloForm extends Boxed {
  readonly type: "modulo";
  readonly value: Value;
  readonly modulus: Value;
}

/** A complex number that is not real. The angle is in the unit of the angular mode. */
export interface Polar extends Boxed {
  readonly type: "polar";
  readonly radius: Real;
  readonly angle: Real;
}

declare module "@calc/core/kit" {
  interface Kinds {
    "error-form": ErrorForm;
    interval: Interval;
    modulo: ModuloForm;
    polar: Polar;
  }
}

export const isErrorForm = guard<ErrorForm>("error-form");
export const isInterval = guard<Interval>("interval");
export const isModuloForm = guard<ModuloForm>("modulo");
export const isPolar = guard<Polar>("polar");

/** The infinity with no direction. */
export const UNDIRECTED: Boxed = { type: "uinf" };
export const isUndirected = guard<Boxed>("uinf");

const NEVER_PARTS = ["error-form", "interval", "modulo", "uinf", "vector", "string", "block", "boolean", "selection"];

/** Whether a value can be part of a form: a number, a formula, or a plug-in's value such as a date. */
export function isPart(value: Value | undefined): value is Value {
  return value !== undefined && !NEVER_PARTS.includes(typeOf(value));
}

/** Whether a value can be the end of an interval. */
export function isOrdered(value: Value | undefined): value is Value {
  if (isFloat(value)) return !value.isNaN();
  return isPart(value) && !isPolar(value) && (isReal(value) || !isNumeric(value));
}

function refuse(math: Context, needs: string, found: Value): never {
  throw new CalcError("type", `${needs}, but found ${math.format(found)}`);
}

/** An error form, or its mean if there is no error. */
export function errorForm(math: Context, mean: Value, error: Value): Value {
  for (const part of [mean, error]) if (!isPart(part)) refuse(math, "An error form is made of numbers", part);
  const size = isSymbolic(error) ? error : math.abs(error);
  if (isZero(size)) return mean;
  const form: ErrorForm = { type: "error-form", mean, error: size, ...measure([mean, size]) };
  return form;
}

/** An interval, or the one value that it holds. Ends in the wrong order give an empty one. */
export function interval(math: Context, low: End, high: End): Value {
  for (const { value } of [low, high]) if (!isOrdered(value)) refuse(math, "An interval has real ends", value);
  const order = isSymbolic(low.value) || isSymbolic(high.value) ? -1 : math.compare(low.value, high.value);
  const isInfinite = isFloat(low.value) && !low.value.isFinite();
  if (order === 0 && ((low.closed && high.closed) || (isInfinite && (low.closed || high.closed)))) return low.value;
  const top = order > 0 ? { value: low.value, closed: false } : high;
  const form: Interval = { type: "interval", low, high: top, ...measure([low.value, top.value]) };
  return form;
}

/** Calc's code for the brackets: 2 for a closed lower end, plus 1 for a closed upper end. */
export function maskOf({ low, high }: Interval): number {
  return 2 * Number(low.closed) + Number(high.closed);
}

export function maskedInterval(math: Context, mask: number, low: Value, high: Value): Value {
  if (mask < 0 || mask > 3) refuse(math, "The code for an interval's brackets is 0, 1, 2 or 3", mask);
  return interval(math, { value: low, closed: mask >= 2 }, { value: high, closed: mask % 2 === 1 });
}

/** The ends of an interval. Any other value is both of its own ends. */
export function endsOf(value: Value): readonly [End, End] {
  const point = { value, closed: true };
  return isInterval(value) ? [value.low, value.high] : [point, point];
}

export function moduloForm(math: Context, value: Value, modulus: Value): ModuloForm {
  for (const part of [value, modulus]) {
    if (!isOrdered(part) || isSymbolic(part) || (isFloat(part) && !part.isFinite())) {
      refuse(math, "A modulo form is made of finite real numbers", part);
    }
  }
  if (isReal(modulus) && sign(modulus) <= 0) {
    throw new CalcError("domain", `A modulus must be above zero, but found ${math.format(modulus)}`);
  }
  return { type: "modulo", value: math.apply("mod", value, modulus), modulus };
}
