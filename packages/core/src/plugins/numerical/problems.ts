// Chooses a method for each kind of guess, and shapes the answers.
import { type End, isInterval } from "@calc/core/forms";
import { CalcError, isComplex, isNumeric, isVector, type Numeric, type Real, type Value, vector } from "@calc/core/kit";
import { complex, isFiniteNumber, narrow } from "@calc/core/numbers";
import { descend, heightAt, lowestNear, lowestWithin } from "./minima";
import { newton, rootAround, rootWithin } from "./roots";
import { isFiniteReal, noSolution, type Search, type Workspace } from "./search";

/** Finds a point from a guess. If `widen`, an interval is only where the search starts. */
export type Problem = (work: Workspace, guess: Value, widen: boolean) => Search<readonly Numeric[]>;

function refuse(work: Workspace, guess: Value): CalcError {
  const found = work.math.format(guess);
  return new CalcError("type", `A guess is a finite number, an interval or a vector of numbers, but found ${found}`);
}

function pointOf(work: Workspace, guess: Value): Numeric[] {
  const parts = isVector(guess) ? guess.items : [guess];
  if (parts.length === 0 || !parts.every(isNumeric) || !parts.every(isFiniteNumber)) throw refuse(work, guess);
  return parts.map((part) => work.float(part));
}

function rangeOf(work: Workspace, guess: Value): [Real, Real] | undefined {
  if (!isInterval(guess)) return undefined;
  const [low, high] = [guess.low.value, guess.high.value];
  if (!isFiniteReal(low) || !isFiniteReal(high)) throw refuse(work, guess);
  return [work.float(low), work.float(high)];
}

export const findRoot: Problem = function* (work, guess, widen) {
  const range = rangeOf(work, guess);
  let root: Real | undefined;
  if (range) root = yield* (widen ? rootAround : rootWithin)(work, ...range);
  else {
    const point = pointOf(work, guess);
    const found = yield* newton(work, point);
    if (found) return found;
    const [x] = point;
    if (point.length === 1 && isFiniteReal(x))
      root = yield* rootAround(work, x, work.add(x, work.div(work.scaleOf(x), 100)));
  }
  if (root !== undefined) return [root];
  const advice = "Try another guess: an interval in which the sign changes, or a complex number for a complex root.";
  throw noSolution(`No root was found ${range && !widen ? "in" : "near"} ${work.math.format(guess)}`, advice);
};

/** Runs a search over two reals on a function of one complex number. */
function* overPlane<Result>(search: Search<Result>): Search<Result> {
  for (let step = search.next(); ; step = search.next(yield [complex(...(step.value as [Real, Real]))])) {
    if (step.done) return step.value;
  }
}

/** Minimizes the function times `direction`. */
export function findExtreme(direction: 1 | -1): Problem {
  return function* (work, guess, widen) {
    const range = rangeOf(work, guess);
    const point = range ?? pointOf(work, guess);
    const scale = work.scaleOf(...point);
    const tidy = (x: Real): Real => (work.negligible(x, scale) ? 0 : x);
    const line = (t: Real): Search<Real> => heightAt(work, [t], direction);
    const [first = 0] = point;
    if (isComplex(first) && point.length === 1) {
      const [re = 0, im = 0] = yield* overPlane(lowestNear(work, [first.re, first.im], direction, scale));
      return [complex(tidy(re), tidy(im))];
    }
    if (!point.every(isFiniteReal) || isComplex(first)) throw refuse(work, guess);
    if (!range && point.length > 1) return (yield* lowestNear(work, point, direction, scale)).map(tidy);

    const fine = work.mul(scale, work.tolerance);
    const step = range ? work.sub(range[1], range[0]) : work.div(scale, 100);
    const [x] = yield* range && !widen
      ? lowestWithin(work, line, ...range, fine)
      : descend(work, line, first, step, fine);
    const isOpenEnd = ({ value, closed }: End): boolean =>
      !closed && work.negligible(work.sub(x, value as Real), scale);
    if (isInterval(guess) && !widen && [guess.low, guess.high].some(isOpenEnd)) {
      throw noSolution(
        `The function is best at an open end of ${work.math.format(guess)}`,
        "Close the interval there.",
      );
    }
    return [tidy(x)];
  };
}

/** A residual that is no more than the rounding errors of the search is zero. */
function withoutNoise(work: Workspace, y: Value): Value {
  if (isVector(y)) return vector(y.items.map((item) => withoutNoise(work, item)));
  return isNumeric(y) && work.negligible(y, work.tenTo(3 - work.digits)) ? 0 : y;
}

/** Solves a problem, and gives the point in the shape of the guess, with the function's value there. */
export function* answer(work: Workspace, problem: Problem, guess: Value, widen: boolean): Search<Value> {
  const found = yield* problem(work, guess, widen);
  // An extreme is flat, so rounding its place costs nothing, and gives an exact value where there is one.
  const point = problem === findRoot ? found : found.map((x) => narrow(work.math.with({ precision: work.digits }), x));
  const value = yield point;
  if (isNumeric(value) && !isFiniteNumber(value))
    throw noSolution(`The function has no value near ${work.math.format(guess)}`);
  return vector([
    isVector(guess) ? vector(point) : (point[0] ?? 0),
    problem === findRoot ? withoutNoise(work, value) : value,
  ]);
}
