import { CalcError, type Calculator, isReal, type Real, rowsOf, type Value, vector } from "@calc/core/kit";
import { add, fraction, multiply, negate, subtract, toRatio } from "@calc/core/numbers";
import { isFiniteReal, noSolution, type Workspace } from "../search";

/** One data point: the values of the basis functions, the value to match, and the weight of its squared error. */
export interface Observation {
  readonly basis: readonly Real[];
  readonly target: Real;
  readonly weight: Real;
}

export interface Solution {
  readonly coefficients: readonly Real[];
  readonly covariance: readonly (readonly Real[])[];
  readonly chiSquare: Real;
}

/**
 * Solves the normal equations, with the diagonal enlarged by the share `damping`. Their arithmetic is exact, so their
 * poor conditioning costs nothing, and a term that the data does not need gets exactly zero.
 */
export function leastSquares(
  outer: Calculator,
  observations: readonly Observation[],
  damping: Real = 0,
): Solution | undefined {
  const math = outer.with({ fractions: true });
  math.charge(2000 + 400 * observations.length * (observations[0]?.basis.length ?? 0));
  const exactly = (x: Real): Real => {
    const { numerator, denominator } = toRatio(math, x);
    return fraction(math, numerator, denominator);
  };
  const dot = (xs: readonly Real[], ys: readonly Real[]): Real =>
    xs.reduce<Real>((total, x, k) => add(math, total, multiply(math, x, ys[k] ?? 0)), 0);
  const column = (pick: (observation: Observation) => Real | undefined): Real[] =>
    observations.map((each) => exactly(pick(each) ?? 0));
  const [weights, targets] = [column(({ weight }) => weight), column(({ target }) => target)];
  const weighted = (values: Real[]): Real[] => values.map((x, k) => multiply(math, x, weights[k] ?? 0));
  const columns = (observations[0]?.basis ?? []).map((_, j) => column(({ basis }) => basis[j]));
  const scaled = columns.map(weighted);
  const normal = scaled.map((row, i) =>
    vector(columns.map((each, j) => multiply(math, dot(row, each), i === j ? add(math, 1, exactly(damping)) : 1))),
  );
  let inverse: Value;
  try {
    inverse = math.apply("inv", vector(normal));
  } catch (error) {
    if (error instanceof CalcError && !error.code.startsWith("limit")) return undefined;
    throw error;
  }
  const covariance = rowsOf(inverse)?.map((row) => row.filter(isReal));
  if (!covariance) return undefined;
  const moments = scaled.map((row) => dot(row, targets));
  const coefficients = covariance.map((row) => dot(row, moments));
  return {
    coefficients,
    covariance,
    chiSquare: subtract(math, dot(weighted(targets), targets), dot(coefficients, moments)),
  };
}

/** The errors of a model at each data point, for some values of its parameters. */
export type Misfit = (parameters: readonly Real[]) => readonly Value[];

/** The method of Levenberg and Marquardt, from the most promising of some starting points. */
export function nonlinearFit(
  work: Workspace,
  misfit: Misfit,
  weights: readonly Real[],
  starts: readonly (readonly Real[])[],
): Solution {
  const assess = (point: readonly Real[]): Trial | undefined => {
    const errors = misfit(point);
    if (!errors.every(isFiniteReal)) return undefined;
    const chiSquare = errors.reduce<Real>(
      (total, error, k) => work.add(total, work.mul(work.mul(error, error), weights[k] ?? 1)),
      0,
    );
    return { point, errors, chiSquare };
  };
  const linearized = ({ point, errors }: Trial): Observation[] => {
    const slopes = point.map((x, j) => {
      const step = work.mul(work.scaleOf(x), work.tenTo(-work.digits - 5));
      const moved = assess(point.with(j, work.add(x, step)))?.errors ?? errors;
      return moved.map((error, k) => work.div(work.sub(error, errors[k] ?? 0), step));
    });
    return errors.map((error, k) => ({
      basis: slopes.map((slope) => slope[k] ?? 0),
      target: negate(error),
      weight: weights[k] ?? 1,
    }));
  };
  const descend = (start: Trial): Solution | undefined => {
    let [best, observations, damping] = [start, linearized(start), -3];
    for (let left = 100 + 3 * work.digits; left > 0 && damping < 20; left--) {
      const step = leastSquares(work.math, observations, work.tenTo(damping))?.coefficients;
      if (!step) return undefined;
      if (damping < 1 && work.negligible(work.size(...step), work.size(...best.point))) {
        const covariance = leastSquares(work.math, observations)?.covariance;
        return covariance && { coefficients: best.point, covariance, chiSquare: best.chiSquare };
      }
      const next = assess(best.point.map((x, j) => work.add(x, work.float(step[j] ?? 0))));
      if (next && work.less(next.chiSquare, best.chiSquare))
        [best, observations, damping] = [next, linearized(next), Math.max(damping - 1, -20)];
      else damping++;
    }
    return undefined;
  };
  const trials = starts
    .flatMap((start) => assess(start) ?? [])
    .sort((a, b) => work.math.compare(a.chiSquare, b.chiSquare));
  for (const trial of trials.slice(0, 4)) {
    const solution = descend(trial);
    if (solution) return solution;
  }
  throw noSolution(
    "The model could not be fitted to the data",
    "Store a value in one of its parameters, and fit the others.",
  );
}

interface Trial {
  readonly point: readonly Real[];
  readonly errors: readonly Real[];
  readonly chiSquare: Real;
}
