// First-order propagation of independent errors: each error is scaled by its slope, and they add in quadrature.
import { isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  type Handler,
  isFloat,
  isNumeric,
  isReal,
  type Method,
  type Numeric,
  typeOf,
  type Value,
} from "@calc/core/kit";

import { conversionCost, fromScaled, isExact, isZero, narrow, orderOfMagnitude, widened } from "@calc/core/numbers";
import { errorForm, isErrorForm, isPart } from "./types";

export function meanOf(value: Value): Value {
  return isErrorForm(value) ? value.mean : value;
}

/** Scales an error by the slope along its own argument. */
type Effect = (wide: Calculator, error: Value) => Value;

function propagate(math: Calculator, mean: Value, values: readonly Value[], effects: readonly Effect[]): Value {
  const wide = widened(math);
  const parts = values.flatMap((value, index) =>
    isErrorForm(value) ? (effects[index]?.(wide, value.error) ?? []) : [],
  );
  const total = parts.reduce((x, y) => {
    if ((isNumeric(x) && isNumeric(y)) || isSymbolic(x) || isSymbolic(y)) return wide.apply("hypot", x, y);
    // Times and quantities have ratios, where they may have no squares.
    return wide.mul(x, wide.apply("hypot", 1, wide.div(y, x)));
  });
  return errorForm(math, mean, isNumeric(total) ? narrow(math, total) : total);
}

/** A formula may stand for another error form, so it does not mix with one. */
function mixes(value: Value): boolean {
  return isErrorForm(value) || (isPart(value) && !isSymbolic(value));
}

function binary(name: string, effects: (x: Value, y: Value) => readonly Effect[]): Method {
  return (math, left = 0, right = 0) => {
    if (!mixes(left) || !mixes(right)) return undefined;
    const [x, y] = [meanOf(left), meanOf(right)];
    return propagate(math, math.apply(name, x, y), [left, right], effects(x, y));
  };
}

const unchanged: Effect = (_, error) => error;

/** An operator whose slope is 1 or -1. */
function keepingError(name: string): Method {
  return (math, x = 0) => propagate(math, math.apply(name, meanOf(x)), [x], [unchanged]);
}

export const errorMethods: Readonly<Record<string, Method>> = {
  add: binary("add", () => [unchanged, unchanged]),
  sub: binary("sub", () => [unchanged, unchanged]),
  mul: binary("mul", (x, y) => [(wide, error) => wide.mul(error, y), (wide, error) => wide.mul(error, x)]),
  div: binary("div", (x, y) => [
    (wide, error) => wide.div(error, y),
    (wide, error) => wide.mul(wide.div(x, y), wide.div(error, y)),
  ]),
  pow: binary("pow", (x, y) => [
    (wide, error) => (isZero(y) ? 0 : wide.mul(wide.mul(error, y), wide.pow(x, wide.sub(y, 1)))),
    (wide, error) => (isZero(x) ? 0 : wide.mul(wide.mul(error, wide.pow(x, y)), wide.apply("ln", x))),
  ]),
  ...Object.fromEntries(["neg", "abs", "conj", "re"].map((name) => [name, keepingError(name)])),
  im: (math, x = 0) => (isReal(meanOf(x)) ? 0 : keepingError("im")(math, x)),
  inv: (math, x = 0) => math.div(1, x),
  square: (math, x = 0) => math.pow(x, 2),
  abssqr: (math, x = 0) => math.pow(math.abs(x), 2),
  random: (math, x) => (isErrorForm(x) ? math.add(x.mean, math.mul(x.error, math.apply("random", 0))) : undefined),
};

function order(math: Calculator, x: Value): number {
  const size = math.abs(x);
  return isReal(size) && !isZero(size) && !(isFloat(size) && !size.isFinite()) ? Math.floor(orderOfMagnitude(size)) : 0;
}

const DOUBLINGS = 4;

/**
 * A partial derivative as a central difference, with a step far below the precision. Where the function is so flat
 * that the difference cancels, it tries again with more digits. A step function has none.
 */
function slope(math: Calculator, name: string, at: readonly Numeric[], index: number): Value | undefined {
  const { precision } = math.modes;
  const x = at[index] ?? 0;
  const size = order(math, x);
  const step = fromScaled({ coefficient: 1n, exponent: Math.min(0, size) - precision - 5 });
  for (let attempt = 0; ; attempt++) {
    const digits = (2 * precision + 20 + Math.max(0, size)) * 2 ** attempt;
    math.checkDigits(digits);
    math.charge(conversionCost(digits));
    const wide = math.with({ precision: digits });
    const sample = (point: Value): Value => wide.apply(name, ...at.map((other, i) => (i === index ? point : other)));
    const [above, below] = [sample(wide.add(x, step)), sample(wide.sub(x, step))];
    if (!isNumeric(above) || !isNumeric(below) || (isExact(above) && isExact(below))) return undefined;
    if (isReal(above) !== isReal(below)) {
      throw new CalcError("domain", `${name} has no slope at ${math.format(x)}, so the error there is unknown`);
    }
    const rise = wide.sub(above, below);
    const kept = digits - order(wide, above) + order(wide, rise);
    if ((kept > precision + 5 && !isZero(rise)) || attempt === DOUBLINGS) return wide.div(rise, wide.mul(step, 2));
  }
}

const OF_ANGLES = ["sin", "cos", "tan", "sec", "csc", "cot"];

/** A function of an angle in degrees, minutes and seconds. */
function ofHmsAngle(math: Calculator, name: string, angle: Value | undefined): Value | undefined {
  if (!OF_ANGLES.includes(name) || !isErrorForm(angle) || typeOf(angle.mean) !== "hms") return undefined;
  const inDegrees = (part: Value): Value => (typeOf(part) === "hms" ? widened(math).apply("degrees", part) : part);
  return math.with({ degrees: true }).apply(name, errorForm(math, inDegrees(angle.mean), inDegrees(angle.error)));
}

/** Carries errors through any smooth function of numbers. */
export const errorFallback: Handler = (math, { operator, results }, values) => {
  const means = values.map(meanOf);
  if (!operator.elementwise || results !== 1) return undefined;
  if (!means.every(isNumeric)) return ofHmsAngle(math, operator.name, values[0]);
  const mean = math.apply(operator.name, ...means);
  const effects: Effect[] = [];
  for (const [index, value] of values.entries()) {
    const rate = isErrorForm(value) ? slope(math, operator.name, means, index) : 0;
    if (rate === undefined) return undefined;
    effects.push((wide, error) => wide.mul(error, rate));
  }
  return propagate(math, mean, values, effects);
};
