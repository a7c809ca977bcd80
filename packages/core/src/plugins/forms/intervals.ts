// Interval arithmetic. Lower ends are rounded down and upper ends up, so a result holds every possible value.
import { isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  type Context,
  isFloat,
  isInteger,
  isReal,
  type Method,
  type Value,
} from "@calc/core/kit";
import { divisionByZero, INFINITY, isZero, negate, sign } from "@calc/core/numbers";
import { type End, endsOf, interval, isInterval, isOrdered } from "./types";

/** A value that the result takes or approaches, calculated in the rounding of the context. */
export interface Candidate {
  readonly closed: boolean;
  readonly at: (math: Calculator) => Value;
}

function downwards(math: Calculator): Calculator {
  return math.with({ rounding: "floor" });
}

function upwards(math: Calculator): Calculator {
  return math.with({ rounding: "ceiling" });
}

/** The lower (-1) or higher (1) of two ends. Where they tie, `tie` says whether that end is closed. */
function further(math: Calculator, x: End, y: End, side: number, tie = x.closed || y.closed): End {
  const order = math.compare(x.value, y.value) * side;
  return order === 0 ? { value: x.value, closed: tie } : order > 0 ? x : y;
}

/** The smallest interval around the candidates, of which those without a value, such as inf / inf, do not count. */
export function hull(math: Calculator, candidates: readonly Candidate[]): Value {
  const extreme = (directed: Calculator, side: number): End =>
    candidates
      .map(({ closed, at }) => ({ closed, value: at(directed) }))
      .reduce((best, end) => (isUndefined(best) ? end : isUndefined(end) ? best : further(math, best, end, side)));
  return interval(math, extreme(downwards(math), -1), extreme(upwards(math), 1));
}

function isUndefined({ value }: End): boolean {
  return isFloat(value) && value.isNaN();
}

export function everything(math: Calculator): Value {
  return interval(math, { value: negate(INFINITY), closed: true }, { value: INFINITY, closed: true });
}

/** Whether a value is an interval or a point with known ends. */
export function isConstant(value: Value): boolean {
  return endsOf(value).every((end) => isOrdered(end.value) && !isSymbolic(end.value));
}

export function contains(math: Calculator, range: Value, point: Value): boolean {
  const [low, high] = endsOf(range);
  return math.compare(low.value, point) < Number(low.closed) && math.compare(point, high.value) < Number(high.closed);
}

/** The first and last integers in an interval. An infinite end stays as it is. */
export function wholeEnds(math: Context, range: Value): [Value, Value] {
  const inwards = ({ value, closed }: End, rounding: string, step: number): Value => {
    if (isFloat(value) && !value.isFinite()) return value;
    const whole = math.apply(rounding, value);
    return !closed && math.compare(whole, value) === 0 ? math.add(whole, step) : whole;
  };
  const [low, high] = endsOf(range);
  return [inwards(low, "ceil", 1), inwards(high, "floor", -1)];
}

/** Applies an operator that is monotonic in each argument, so that its extremes are at the corners. */
export function corners(math: Calculator, x: Value, y: Value, at: (a: End, b: End) => Candidate): Value {
  return hull(
    math,
    endsOf(x).flatMap((a) => endsOf(y).map((b) => at(a, b))),
  );
}

/** Pairs ends without comparing them, which lets them be formulas. */
function endwise(math: Calculator, name: string, x: Value, y: readonly [End, End], reversed = false): Value {
  const [low, high] = reversed ? [...endsOf(x)].reverse() : endsOf(x);
  const combine = (directed: Calculator, a: End = y[0], b: End): End => ({
    value: directed.apply(name, a.value, b.value),
    closed: a.closed && b.closed,
  });
  return interval(math, combine(downwards(math), low, y[0]), combine(upwards(math), high, y[1]));
}

function mixes(value: Value): boolean {
  return isInterval(value) || isConstant(value);
}

function zeroAt({ value, closed }: End): boolean {
  return closed && isZero(value);
}

/** Scales an interval whose ends are formulas. */
function scale(math: Calculator, name: string, x: Value, factor: Value): Value | undefined {
  return isInterval(x) && isReal(factor) ? endwise(math, name, x, endsOf(factor), sign(factor) < 0) : undefined;
}

function multiply(math: Calculator, x: Value, y: Value): Value | undefined {
  if (!isConstant(x) || !isConstant(y)) return scale(math, "mul", x, y) ?? scale(math, "mul", y, x);
  return corners(math, x, y, (a, b) => ({
    closed: (a.closed && b.closed) || zeroAt(a) || zeroAt(b),
    at: (directed) => (isZero(a.value) || isZero(b.value) ? 0 : directed.mul(a.value, b.value)),
  }));
}

function divide(math: Calculator, x: Value, y: Value): Value | undefined {
  if (!isConstant(x) || !isConstant(y)) return scale(math, "div", x, y);
  const [below = 0, above = 0] = endsOf(y).map(({ value }) => (isReal(value) ? sign(value) : 1));
  if (below * above <= 0 && contains(math, y, 0)) {
    if (!math.modes.infinite) throw divisionByZero();
    if (below + above === 0) return everything(math);
  }
  // A divisor that ends at zero approaches it from its own side.
  const limit = below < 0 ? negate(INFINITY) : INFINITY;
  return corners(math, x, y, (a, b) => ({
    closed: (a.closed && b.closed) || zeroAt(a),
    at(directed) {
      if (isZero(a.value)) return 0;
      return isZero(b.value) ? directed.mul(a.value, limit) : directed.div(a.value, b.value);
    },
  }));
}

function power(math: Calculator, x: Value, y: Value): Value | undefined {
  if (!isConstant(x) || !isConstant(y)) return undefined;
  if (isZero(y)) return 1;
  const whole = isInteger(y) || (isFloat(y) && y.isInteger());
  if (whole && math.compare(y, 0) < 0) return math.div(1, math.pow(x, math.neg(y)));
  const base = whole && isZero(math.apply("mod", y, 2)) ? math.abs(x) : x;
  const [low] = endsOf(base);
  if (!whole && math.compare(low.value, 0) < 0) {
    throw new CalcError("domain", `Only whole powers of ${math.format(x)} are real, since it reaches below zero`);
  }
  return corners(math, base, y, (a, b) => ({
    closed: (a.closed && b.closed) || zeroAt(b) || (a.closed && math.equal(a.value, 1)),
    at: (directed) => (a.closed ? directed : directed.with({ infinite: true })).pow(a.value, b.value),
  }));
}

function remainder(math: Calculator, x: Value, y: Value): Value | undefined {
  if (!isConstant(x) || !isReal(y) || sign(y) <= 0) return undefined;
  const turns = math.apply("idiv", x, y);
  if (!isInterval(turns)) return math.sub(x, math.mul(turns, y));
  return interval(math, { value: 0, closed: true }, { value: y, closed: false });
}

/** Whether every value of `x` is below every value of `y`, or, unless `strictly`, equal to it. */
function precedes(math: Calculator, x: Value, y: Value, strictly: boolean): boolean {
  const [[, high], [low]] = [endsOf(x), endsOf(y)];
  return math.compare(high.value, low.value) < (strictly && high.closed && low.closed ? 0 : 1);
}

/** A comparison has an answer only if it is the same for all the values. */
function less(strictly: boolean, swapped: boolean): Method {
  return (math, left = 0, right = 0) => {
    const [x, y] = swapped ? [right, left] : [left, right];
    if (!isConstant(x) || !isConstant(y)) return undefined;
    if (precedes(math, x, y, strictly)) return true;
    return precedes(math, y, x, !strictly) ? false : undefined;
  };
}

function extremum(side: number): Method {
  return (math, ...values) => {
    if (!values.every(isConstant)) return undefined;
    return values.reduce((x, y) => {
      const [[a, b], [c, d]] = [endsOf(x), endsOf(y)];
      const low = further(math, a, c, side, side > 0 ? a.closed && c.closed : undefined);
      return interval(math, low, further(math, b, d, side, side < 0 ? b.closed && d.closed : undefined));
    });
  };
}

function random(math: Calculator, x: Value): Value | undefined {
  if (!isInterval(x) || !isConstant(x)) return undefined;
  if (isInteger(x.low.value) && isInteger(x.high.value)) return math.apply("randint", ...wholeEnds(math, x));
  for (;;) {
    const drawn = math.apply("uniform", x.low.value, x.high.value);
    if (isFloat(drawn) && !drawn.isFinite()) throw new CalcError("domain", "random needs an interval with finite ends");
    if (contains(math, x, drawn)) return drawn;
  }
}

export const intervalMethods: Readonly<Record<string, Method>> = {
  add: (math, x = 0, y = 0) => (mixes(x) && mixes(y) ? endwise(math, "add", x, endsOf(y)) : undefined),
  sub(math, x = 0, y = 0) {
    const [low, high] = endsOf(y);
    return mixes(x) && mixes(y) ? endwise(math, "sub", x, [high, low]) : undefined;
  },
  neg(math, x = 0) {
    const [low, high] = endsOf(x);
    return interval(math, { ...high, value: math.neg(high.value) }, { ...low, value: math.neg(low.value) });
  },
  mul: (math, x = 0, y = 0) => multiply(math, x, y),
  div: (math, x = 0, y = 0) => divide(math, x, y),
  pow: (math, x = 0, y = 0) => power(math, x, y),
  inv: (math, x = 0) => divide(math, 1, x),
  square: (math, x = 0) => power(math, x, 2),
  abssqr: (math, x = 0) => power(math, x, 2),
  idiv: (math, x = 0, y = 0) => math.apply("floor", math.with({ fractions: true }).div(x, y)),
  mod: (math, x = 0, y = 0) => remainder(math, x, y),
  lt: less(true, false),
  le: less(false, false),
  gt: less(true, true),
  ge: less(false, true),
  compare(math, x = 0, y = 0) {
    if (!isConstant(x) || !isConstant(y)) return undefined;
    if (precedes(math, x, y, true)) return -1;
    if (precedes(math, y, x, true)) return 1;
    throw new CalcError("domain", `${math.format(x)} and ${math.format(y)} overlap, so they have no order`);
  },
  sign: (math, x = 0, factor = 1) =>
    isConstant(x) && !contains(math, x, 0) ? math.mul(math.compare(x, 0), factor) : undefined,
  arg: (math, x = 0) => (isConstant(x) && !contains(math, x, 0) ? math.apply("arg", math.compare(x, 0)) : undefined),
  max: extremum(1),
  min: extremum(-1),
  re: (_, x) => x,
  conj: (_, x) => x,
  im: () => 0,
  random: (math, x = 0) => random(math, x),
};
