// `uinf`: an infinity whose direction in the complex plane is unknown.
import {
  type Handler,
  isComplex,
  isFloat,
  isNumeric,
  isReal,
  type Method,
  type Plugin,
  type Value,
} from "@calc/core/kit";
import { INFINITY, imaginaryPart, isFiniteNumber, isZero, mapParts, NAN, realPart, sign } from "@calc/core/numbers";
import { isUndirected, UNDIRECTED } from "./types";

/** The size of a number where only zero, finite, infinite and NaN matter, as JavaScript's numbers do it. */
function sizeOf(value: Value): number | undefined {
  if (isUndirected(value)) return Infinity;
  if (!isNumeric(value)) return undefined;
  if (Number.isNaN(sign(realPart(value)) + sign(imaginaryPart(value)))) return NaN;
  return isZero(value) ? 0 : isFiniteNumber(value) ? 1 : Infinity;
}

function ofSize(size: number): Value {
  return Number.isNaN(size) ? NAN : size === 0 ? 0 : UNDIRECTED;
}

function binary(combine: (x: number, y: number) => number): Method {
  return (_, left = 0, right = 0) => {
    const [x, y] = [sizeOf(left), sizeOf(right)];
    return x === undefined || y === undefined ? undefined : ofSize(combine(x, y));
  };
}

const ROUNDINGS = ["floor", "ceil", "round", "trunc", "roundeven", "roundup", "isqrt"];

/** Two infinities may point in opposite directions. */
const sum = binary((x, y) => x - y);

export const undirectedMethods: Readonly<Record<string, Method>> = {
  add: sum,
  sub: sum,
  mul: binary((x, y) => x * y),
  div: binary((x, y) => x / y),
  pow: (_, x, y) => (isUndirected(x) && isReal(y) ? ofSize(Math.max(0, sign(y)) / Math.abs(sign(y))) : NAN),
  inv: () => 0,
  ...Object.fromEntries(["neg", "conj", "sqrt", "degrees", "radians"].map((name) => [name, () => UNDIRECTED])),
  ...Object.fromEntries(["abs", "abssqr", "ln", "log10", "log1p"].map((name) => [name, () => INFINITY])),
  ...Object.fromEntries([...ROUNDINGS, "arg", "exp10"].map((name) => [name, () => NAN])),
};

/** Operators with poles, on either side of which they have opposite signs. */
const WITH_POLES = ["div", "inv", "pow", "gamma", "fact", "tan", "cot", "sec", "csc", "coth", "csch"];

/** Turns the infinity at a pole into `uinf`. */
export const undirectedPoles: Handler = (math, { operator }, values) => {
  if (!WITH_POLES.includes(operator.name) || !values.every(isNumeric)) return undefined;
  const result = math.with({ undirected: false }).apply(operator.name, ...values);
  const atPole = values.every(isFiniteNumber) || (operator.name === "div" && isFloat(result) && isZero(values[1] ?? 1));
  return atPole && sizeOf(result) === Infinity ? UNDIRECTED : result;
};

/** Calc writes a complex infinity as a direction times `inf`. */
export const formatDirected: Plugin["format"] = (value, math) => {
  if (math.modes.notation !== "calc" || !isComplex(value) || sizeOf(value) !== Infinity) return undefined;
  const direction = mapParts(value, (part) => (isFiniteNumber(part) ? 0 : sign(part)));
  return isReal(direction) ? math.format(realPart(value)) : `${math.format(direction)} inf`;
};
