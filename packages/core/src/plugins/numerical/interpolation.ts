import {
  CalcError,
  type Calculator,
  defineOperator,
  isNumeric,
  isVector,
  type Operator,
  rowsOf,
  type Value,
  vector,
} from "@calc/core/kit";
import { isExact, isZero } from "@calc/core/numbers";
import { partsOf, rounded } from "./formulas";
import { workingPrecision } from "./search";

/**
 * The value at x of the interpolant through a run of points, from those through the run without its last point
 * (`left`), without its first (`right`) and without both (`inner`). `first` and `last` are x less the run's ends.
 */
type Combine = (math: Calculator, left: Value, right: Value, inner: Value, first: Value, last: Value) => Value;

/** Neville's recurrence. */
const polynomial: Combine = (math, left, right, _, first, last) =>
  math.div(math.sub(math.mul(first, right), math.mul(last, left)), math.sub(first, last));

/** The recurrence of Bulirsch and Stoer, for a quotient whose degrees are equal or one higher below. */
const rational: Combine = (math, left, right, inner, first, last) => {
  const change = math.mul(math.mul(math.sub(right, left), math.sub(right, inner)), last);
  if (isZero(change)) return right;
  const divisor = math.sub(math.mul(first, math.sub(left, inner)), math.mul(last, math.sub(right, inner)));
  return math.add(right, math.div(change, divisor));
};

/** The value at x, and as its error what the last data point contributes or, if x is nearest to that, the first. */
function interpolate(math: Calculator, combine: Combine, xs: readonly Value[], ys: readonly Value[], x: Value): Value {
  const offsets = xs.map((known) => math.sub(x, known));
  const hit = ys[offsets.findIndex(isZero)];
  if (hit !== undefined) return vector([hit, 0]);
  let [inner, column]: [readonly Value[], readonly Value[]] = [[], ys];
  for (let span = 1; span < xs.length; span++) {
    const [older, old] = [inner, column];
    const next = (right: Value, k: number): Value => {
      const [first = 0, last = 0] = [offsets[k], offsets[k + span]];
      if (math.equal(first, last)) throw new CalcError("domain", `The x value ${math.format(xs[k] ?? 0)} occurs twice`);
      return combine(math, old[k] ?? 0, right, older[k + 1] ?? 0, first, last);
    };
    [inner, column] = [old, old.slice(1).map(next)];
  }
  const [y = 0, last = 0] = [column[0], offsets.at(-1)];
  const dropsFirst =
    isNumeric(last) && offsets.slice(0, -1).every((offset) => math.compare(math.abs(offset), math.abs(last)) > 0);
  return vector([y, math.sub(y, inner[dropsFirst ? 1 : 0] ?? y)]);
}

function interpolator(name: string, kind: string, combine: Combine, examples: Record<string, string>): Operator {
  return defineOperator({
    name,
    effect: "data:vector x -- [y,error]",
    summary: `The value at x of the ${kind} through a row of x values and a row of y values, and an estimate of its error.`,
    examples,
    run(math, data, x) {
      const [xs, ys, extra] = rowsOf(data) ?? [];
      if (!xs || !ys || extra)
        throw new CalcError("dimension", `${name} needs a matrix of two rows, but found ${math.format(data)}`);
      const wide = math.with({ precision: workingPrecision(math.modes.precision), fractions: true });
      const settle = (y: Value): Value => (isNumeric(y) && isExact(y) && math.modes.fractions ? y : rounded(math, y));
      const at = (point: Value): Value => vector(partsOf(interpolate(wide, combine, xs, ys, point)).map(settle));
      return isVector(x) ? vector(x.items.map(at)) : at(x);
    },
  });
}

export const interpolators: Operator[] = [
  interpolator("polint", "polynomial", polynomial, { "[1 2 4; 1 4 16] 3 polint": "[9 2]" }),
  interpolator("ratint", "rational function", rational, { "[1 2 4; 8 4 2] 8 ratint": "[1 0]" }),
];
