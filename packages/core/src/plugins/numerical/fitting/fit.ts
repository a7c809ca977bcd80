// Fits a model to data: by linear least squares if it can be linearized, and otherwise by iteration.

import { errorForm, isErrorForm } from "@calc/core/forms";
import { argumentsOf, formula } from "@calc/core/formula";
import { CalcError, type Real, symbol, type Value } from "@calc/core/kit";
import { isZero, negate } from "@calc/core/numbers";
import { compile, valueAt } from "../formulas";
import { isFiniteReal, noSolution, type Workspace } from "../search";
import { leastSquares, nonlinearFit, type Observation, type Solution } from "./least-squares";
import { type Linearized, linearize, rawName } from "./linearize";
import type { Model } from "./models";
import { linearizeByRules } from "./rules";

export interface Fit extends Solution, Pick<Linearized, "filters"> {
  /** Whether the data came with errors. */
  readonly weighted: boolean;
}

/** A column of the data, with the errors of all its values combined. */
interface Point {
  readonly values: readonly Real[];
  readonly error: Real;
}

/** The name of the last row, where the model has none for it. */
const DEPENDENT = "fit:y";

function pointsOf(work: Workspace, rows: readonly (readonly Value[])[]): Point[] {
  const points = (rows[0] ?? []).map((_, k) => {
    const column = rows.map((row) => row[k] ?? 0);
    const values = column.map((value) => (isErrorForm(value) ? value.mean : value));
    if (!values.every(isFiniteReal))
      throw new CalcError("type", `Data point ${k + 1} is not made of finite real numbers`);
    const errors = column.filter(isErrorForm).map((form) => form.error);
    return { values, error: errors.reduce((total, error) => work.math.apply("hypot", total, error), 0) as Real };
  });
  if (new Set(points.map(({ error }) => isZero(error))).size > 1)
    throw new CalcError("domain", "Either all data points must have errors, or none");
  return points;
}

function weightOf(work: Workspace, error: Real): Real {
  return isZero(error) ? 1 : work.div(1, work.float(work.mul(error, error)));
}

/** The data in terms of a linearized model, unless a point falls outside its domain. */
function observe(
  work: Workspace,
  { target, basis }: Linearized,
  names: readonly string[],
  points: readonly Point[],
): Observation[] | undefined {
  const math = work.math.with({ fractions: true });
  const evaluators = [target, ...basis].map((part) => compile(math, part, names));
  const observations: Observation[] = [];
  for (const { values, error } of points) {
    const parts = evaluators.map((evaluator) => valueAt(evaluator, values));
    if (!parts.every(isFiniteReal)) return undefined;
    const uncertain = [...values.slice(0, -1), errorForm(math, values.at(-1) ?? 0, error)];
    const carried = isZero(error) ? 0 : evaluators[0]?.(uncertain);
    const weight = weightOf(work, isErrorForm(carried) ? (carried.error as Real) : error);
    observations.push({ target: parts[0] ?? 0, basis: parts.slice(1), weight });
  }
  return observations;
}

const MOST_STARTS = 250;

/** Starting values for the parameters, combined from the scales of the data. */
function startsFor(work: Workspace, count: number, points: readonly Point[]): Real[][] {
  const meanSize = (row: number): Real =>
    work.div(work.scaleOf(...points.map(({ values }) => values.at(row) ?? 0)), points.length);
  const rate = work.div(1, meanSize(0));
  const choices = [1, rate, negate(rate), meanSize(0), work.mul(meanSize(-1), 2), work.mul(meanSize(-1), 8)].map((x) =>
    work.float<Real>(x),
  );
  const all = choices.length ** Math.min(count, 15);
  const stride = all > MOST_STARTS ? 6 * Math.floor(all / MOST_STARTS / 6) + 5 : 1;
  return Array.from({ length: Math.min(all, MOST_STARTS) }, (_, k) =>
    Array.from(
      { length: count },
      (_, j) => choices[Math.floor((k * stride) / choices.length ** j) % choices.length] ?? 1,
    ),
  );
}

export function fit(work: Workspace, model: Model, rows: readonly (readonly Value[])[]): Fit {
  const { math } = work;
  const { parameters } = model;
  const points = pointsOf(work, rows);
  if (points.length < parameters.length)
    throw noSolution(`${points.length} data points cannot fix ${parameters.length} parameters`);
  const weighted = points.some(({ error }) => !isZero(error));
  const sides = argumentsOf(model.formula, "eq");
  const names = sides ? model.variables : [...model.variables, DEPENDENT];
  const [left = 0, right = 0] = sides ?? [model.target?.(symbol(DEPENDENT)) ?? symbol(DEPENDENT), model.formula];
  const misfit = formula("sub", [right, left]);

  const plain = math.with({ simplification: "default" });
  const linear =
    linearizeByRules(plain, formula("eq", [left, right]), names, parameters) ??
    linearize(plain, 0, misfit, names, parameters);
  const observations = linear && observe(work, linear, names, points);
  if (linear && observations) {
    const solution = leastSquares(math, observations);
    if (!solution) throw noSolution("The data does not determine the parameters", "It needs more distinct points.");
    return { ...solution, filters: linear.filters, weighted };
  }
  const evaluator = compile(math, misfit, [...parameters, ...names]);
  const errors = (trial: readonly Real[]): Value[] =>
    points.map(({ values }) => valueAt(evaluator, [...trial, ...values]));
  const weights = points.map(({ error }) => weightOf(work, error));
  const solution = nonlinearFit(work, errors, weights, startsFor(work, parameters.length, points));
  return { ...solution, filters: parameters.map((_, index) => symbol(rawName(index))), weighted };
}
