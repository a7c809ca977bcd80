// Functions of intervals, by where each has its extremes.
import { CalcError, type Calculator, isFloat, isReal, type Method, type Value } from "@calc/core/kit";
import { fromScaled, INFINITY, isZero, orderOfMagnitude } from "@calc/core/numbers";
import { type Candidate, contains, corners, everything, hull, isConstant } from "./intervals";
import { halfTurn } from "./polar";
import { type End, endsOf, type Interval, isInterval } from "./types";

/** The value at an end. An open end may be a pole, which the function only approaches. */
function atEnd(name: string, { value, closed }: End, rest: readonly Value[] = []): Candidate {
  return {
    closed,
    at(math) {
      const result = math.with({ infinite: true }).apply(name, value, ...rest);
      if (isReal(result) || !isReal(value)) return result;
      throw new CalcError("domain", `${name} is not real at ${math.format(value)}, which is an end of the interval`);
    },
  };
}

type Shape = (math: Calculator, name: string, x: Interval, rest: readonly Value[]) => Value;

const monotonic: Shape = (math, name, x, rest) => hull(math, [atEnd(name, x.low, rest), atEnd(name, x.high, rest)]);

/** Monotonic on either side of zero. */
const turningAtZero: Shape = (math, name, x) => {
  const ends = [x.low, x.high, ...(contains(math, x, 0) ? [{ value: 0, closed: true }] : [])];
  return hull(
    math,
    ends.map((end) => atEnd(name, end)),
  );
};

/** Monotonic on either side of a pole at zero. */
const poleAtZero: Shape = (math, name, x) => math.div(1, math.apply(name === "coth" ? "tanh" : "sinh", x));

/** A rounding reaches its values, but at an open end the one that it has just inside. */
const stepwise: Shape = (math, name, x, rest) => {
  const inside = ({ value, closed }: End, side: number): Candidate => {
    if (isFloat(value) && !value.isFinite()) return { closed, at: () => value };
    if (closed || !isReal(value)) return atEnd(name, { value, closed: true }, rest);
    const digits = 2 * math.modes.precision + (isFloat(value) ? value.sd() : 0);
    const size = isZero(value) ? 0 : Math.max(0, Math.ceil(orderOfMagnitude(value)));
    math.checkDigits(size);
    const nudge = fromScaled({ coefficient: BigInt(side), exponent: -digits });
    return atEnd(name, { value: math.with({ precision: digits + size + 5 }).add(value, nudge), closed: true }, rest);
  };
  return hull(math, [inside(x.low, 1), inside(x.high, -1)]);
};

/** Whether the interval holds an angle of `quarters` right angles, plus any multiple of `period` of them. */
function passes(math: Calculator, x: Interval, quarters: number, period: number): boolean {
  const values = [x.low.value, x.high.value];
  if (values.some((value) => isFloat(value) && !value.isFinite())) return true;
  const size = Math.max(0, ...values.map((value) => (isReal(value) && !isZero(value) ? orderOfMagnitude(value) : 0)));
  const precision = 2 * math.modes.precision + Math.ceil(size) + 10;
  math.checkDigits(precision);
  const wide = math.with({ precision });
  const scaled = wide.div(wide.sub(wide.div(wide.mul(x, 2), halfTurn(wide)), quarters), period);
  const nearest = wide.apply("ceil", endsOf(scaled)[0].value);
  return contains(wide, scaled, nearest) || contains(wide, scaled, wide.add(nearest, 1));
}

/** A sine wave with its crest this many right angles from zero. */
function wave(crest: number): Shape {
  return (math, name, x) => {
    const peaks = [1, -1].filter((peak) => passes(math, x, crest + 1 - peak, 4));
    const ends = peaks.length === 2 ? [] : [atEnd(name, x.low), atEnd(name, x.high)];
    return hull(math, [...peaks.map((peak) => ({ closed: true, at: () => peak })), ...ends]);
  };
}

/** A tangent with a pole this many right angles from zero, next to which it rises (1) or falls (-1). */
function tangent(pole: number, direction: number): Shape {
  return (math, name, x) => {
    if (passes(math, x, pole, 2)) return everything(math);
    const atEdge = (end: End, side: number): Candidate => ({
      closed: end.closed,
      at(directed) {
        const value = atEnd(name, end).at(directed.with({ undirected: false }));
        return isFloat(value) && !value.isFinite() ? math.mul(INFINITY, side * direction) : value;
      },
    });
    return hull(math, [atEdge(x.low, -1), atEdge(x.high, 1)]);
  };
}

function reciprocalOf(other: string): Shape {
  return (math, _, x) => math.with({ infinite: true }).div(1, math.apply(other, x));
}

const SHAPES: readonly (readonly [names: string, shape: Shape])[] = [
  ["sqrt cbrt exp expm1 exp2 exp10 ln log2 log10 log1p asin acos atan", monotonic],
  ["sinh tanh asinh acosh atanh erf erfc degrees radians", monotonic],
  ["abs cosh sech", turningAtZero],
  ["coth csch", poleAtZero],
  ["isqrt floor ceil trunc round roundeven roundup roundn ffloor fceil ftrunc fround", stepwise],
  ["sin", wave(1)],
  ["cos", wave(0)],
  ["tan", tangent(1, 1)],
  ["cot", tangent(0, -1)],
  ["sec", reciprocalOf("cos")],
  ["csc", reciprocalOf("sin")],
];

function method(name: string, shape: Shape): Method {
  return (math, x, ...rest) =>
    isInterval(x) && isConstant(x) && !rest.some(isInterval) ? shape(math, name, x, rest) : undefined;
}

export const intervalFunctions: Readonly<Record<string, Method>> = {
  ...Object.fromEntries(
    SHAPES.flatMap(([names, shape]) => names.split(" ").map((name) => [name, method(name, shape)])),
  ),
  log(math, x = 0, base) {
    if (base === undefined) return math.apply("ln", x);
    return isInterval(base)
      ? math.div(math.apply("ln", x), math.apply("ln", base))
      : method("log", monotonic)(math, x, base);
  },
  nroot: method("nroot", monotonic),
  principal_root: method("principal_root", monotonic),
  hypot: (math, x = 0, y = 0) =>
    isConstant(x) && isConstant(y)
      ? corners(math, math.abs(x), math.abs(y), (a, b) =>
          atEnd("hypot", { ...a, closed: a.closed && b.closed }, [b.value]),
        )
      : undefined,
};
