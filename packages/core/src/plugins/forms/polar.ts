import {
  CalcError,
  type Calculator,
  type Handler,
  isComplex,
  isNumeric,
  isReal,
  type Method,
  type Numeric,
  type Real,
  typeOf,
  type Value,
} from "@calc/core/kit";
import { absolute, complex, isFiniteNumber, isZero, narrow, negate, sign, widened } from "@calc/core/numbers";
import { isPolar, type Polar } from "./types";

export function halfTurn(math: Calculator): Value {
  return math.modes.degrees ? 180 : math.apply("pi");
}

function unitOfAngles(math: Calculator): string {
  return math.modes.degrees ? "degrees" : "radians";
}

function real(math: Calculator, value: Value): Real {
  if (isReal(value) && isFiniteNumber(value)) return value;
  throw new CalcError("type", `A polar number is made of finite reals, but found ${math.format(value)}`);
}

/** A polar number with an angle of at most half a turn, or a real if it lies on the axis. */
export function polar(math: Calculator, length: Value, direction: Value): Value {
  const radius = real(math, length);
  if (isZero(radius)) return 0;
  const wide = widened(math);
  const half = halfTurn(wide);
  const given = real(math, typeOf(direction) === "hms" ? wide.apply(unitOfAngles(math), direction) : direction);
  let angle = sign(radius) < 0 ? wide.add(given, half) : given;
  if (math.compare(math.abs(angle), halfTurn(math)) > 0) {
    angle = wide.sub(half, wide.apply("mod", wide.sub(half, angle), wide.mul(half, 2)));
  }
  const rounded = narrow(math, real(math, angle));
  if (isZero(rounded)) return absolute(radius);
  if (math.equal(absolute(rounded), halfTurn(math))) return negate(absolute(radius));
  const form: Polar = { type: "polar", radius: absolute(radius), angle: rounded };
  return form;
}

export function toPolar(math: Calculator, value: Value): Value {
  if (!isComplex(value) || !isFiniteNumber(value)) return value;
  // The angle of a polar number is a real, even where other angles are given in degrees, minutes and seconds.
  const decimal = math.modes["hms-angles"] ? math.with({ "hms-angles": false }) : math;
  return polar(math, math.abs(value), decimal.apply("arg", value));
}

export function toRectangular(math: Calculator, value: Value): Value {
  if (!isPolar(value)) return value;
  const part = (name: string): Real => real(math, math.mul(value.radius, widened(math).apply(name, value.angle)));
  return complex(part("cos"), part("sin"));
}

/** The radius and angle of a polar number. A real has a signed radius, so that its angle is exact. */
function partsOf(value: Value): [Real, Real] | undefined {
  if (isPolar(value)) return [value.radius, value.angle];
  return isReal(value) && isFiniteNumber(value) ? [value, 0] : undefined;
}

function scaling(radii: string, angles: string): Method {
  return (math, left = 0, right = 0) => {
    const [x, y] = [partsOf(left), partsOf(right)];
    if (!x || !y || isZero(y[0])) return undefined;
    return polar(math, math.apply(radii, x[0], y[0]), widened(math).apply(angles, x[1], y[1]));
  };
}

function unary(body: (math: Calculator, x: Polar) => Value): Method {
  return (math, x) => (isPolar(x) ? body(math, x) : undefined);
}

export const polarMethods: Readonly<Record<string, Method>> = {
  mul: scaling("mul", "add"),
  div: scaling("div", "sub"),
  pow: (math, x, y) =>
    isPolar(x) && isReal(y) ? polar(math, math.pow(x.radius, y), widened(math).mul(x.angle, y)) : undefined,
  sqrt: unary((math, x) => polar(math, math.sqrt(x.radius), math.div(x.angle, 2))),
  inv: unary((math, x) => math.div(1, x)),
  neg: unary((math, x) => math.mul(x, -1)),
  conj: unary((math, x) => polar(math, x.radius, negate(x.angle))),
  abs: unary((_, x) => x.radius),
  abssqr: unary((math, x) => math.square(x.radius)),
  arg: unary((_, x) => x.angle),
};

/** Calculates in rectangular form with guard digits, and gives the result in the form that is asked for. */
function throughRectangular(math: Calculator, name: string, values: readonly Value[], asPolar: boolean): Value {
  const plain = math.with({ polar: false });
  const wide = widened(plain);
  const result = wide.apply(name, ...values.map((value) => toRectangular(wide, value)));
  if (!isNumeric(result)) return result;
  // A part that is below the guard digits of the other is what is left of a cancellation.
  const cleaned: Numeric = isComplex(result) && isNegligible(wide, result.im, result.re) ? result.re : result;
  return asPolar && isComplex(cleaned) ? toPolar(plain, cleaned) : narrow(plain, cleaned);
}

function isNegligible(wide: Calculator, part: Real, beside: Real): boolean {
  const coarse = wide.with({ precision: wide.modes.precision - 5 });
  return coarse.equal(coarse.add(beside, part), coarse.add(beside, 0));
}

function areNumbers(values: readonly Value[]): boolean {
  return values.every((value) => isPolar(value) || isNumeric(value));
}

/** Polar numbers give polar results. Where both forms meet, the mode decides. */
export const polarFallback: Handler = (math, { operator, results }, values) =>
  results === 1 && operator.run && areNumbers(values)
    ? throughRectangular(math, operator.name, values, math.modes.polar === true || !values.some(isComplex))
    : undefined;

/** In polar mode, a complex result of real arguments is polar. */
export const preferPolar: Handler = (math, { operator, results }, values) => {
  if (!operator.elementwise || results !== 1 || operator.name === "complex" || !values.every(isReal)) return undefined;
  const plain = math.with({ polar: false });
  const result = plain.apply(operator.name, ...values);
  return isComplex(result) ? throughRectangular(math, operator.name, values, true) : result;
};
