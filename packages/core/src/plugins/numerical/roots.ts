// Roots of functions: Newton's method from a guess, and false position once a change of sign is known.
import { CalcError, isComplex, isNumeric, isVector, type Numeric, type Real, type Value, vector } from "@calc/core/kit";
import { isFiniteNumber, isZero, mapParts, sign } from "@calc/core/numbers";
import { isFiniteReal, type Search, type Workspace } from "./search";

type Point = readonly Numeric[];

/** An argument and the function's value there. */
export type Sample = readonly [x: Real, y: Real];

/** The function's values, if they are finite, and real at a real point. */
function* residuals(point: Point): Search<Point | undefined> {
  const value = yield point;
  const parts = isVector(value) ? value.items : [value];
  if (parts.length !== point.length) throw new CalcError("dimension", "A system needs as many equations as unknowns");
  const fits = (part: Value): part is Numeric =>
    point.some(isComplex) ? isNumeric(part) && isFiniteNumber(part) : isFiniteReal(part);
  return parts.every(fits) ? parts : undefined;
}

/** Newton's step, with derivatives from differences. There is none where the Jacobian is singular. */
function* newtonStep(work: Workspace, point: Point, values: Point, scale: Real): Search<Point | undefined> {
  const columns: Point[] = [];
  for (const [index, x] of point.entries()) {
    const step = work.mul(work.add(work.size(x), scale), work.tenTo(-work.digits - 5));
    const moved = yield* residuals(point.with(index, work.add(x, step)));
    if (!moved) return undefined;
    columns.push(moved.map((y, row) => work.div(work.sub(y, values[row] ?? 0), step)));
  }
  const jacobian = point.map((_, row) => vector(columns.map((column) => column[row] ?? 0)));
  try {
    const step = work.math.div(vector(values), vector(jacobian));
    return isVector(step) && step.items.every(isNumeric) ? step.items : undefined;
  } catch (error) {
    if (error instanceof CalcError && !error.code.startsWith("limit")) return undefined;
    throw error;
  }
}

/** Newton's method, whose steps are halved until they lower the residual. It also finds complex roots. */
export function* newton(work: Workspace, guess: Point): Search<Point | undefined> {
  const scale = work.scaleOf(...guess);
  let point = guess;
  let values = yield* residuals(point);
  // At a multiple root it gains only a fraction of a digit a step.
  for (let left = 100 + 20 * work.digits; values && left > 0; left--) {
    if (values.every(isZero)) return yield* tidied(work, point, values, scale);
    const origin = point.map(() => 0);
    if (work.negligible(work.size(...point), scale) && (yield* residuals(origin))?.every(isZero)) return origin;
    const step = yield* newtonStep(work, point, values, scale);
    if (!step) return undefined;
    const [from, before] = [point, work.size(...values)];
    const last = work.negligible(work.size(...step), work.add(work.size(...from), work.mul(scale, work.tolerance)));
    for (let halvings = 0; halvings === 0 || !values || !work.less(work.size(...values), before); halvings++) {
      if (halvings > 40) return undefined;
      point = from.map((x, index) => work.sub(x, work.div(step[index] ?? 0, 2 ** halvings)));
      values = yield* residuals(point);
      if (last && values) return yield* tidied(work, point, values, scale);
    }
  }
  return undefined;
}

/** Makes zeros of the parts of a root that are mere noise, if that is no worse a root. */
function* tidied(work: Workspace, point: Point, values: Point, scale: Real): Search<Point> {
  const rounded = point.map((x) =>
    mapParts(x, (part) => (work.negligible(work.mul(part, work.tenTo(-5)), scale) ? 0 : part)),
  );
  const there = yield* residuals(rounded);
  const allowed = work.mul(work.add(work.size(...values), work.mul(work.tolerance, work.tolerance)), 10);
  return there && (there.every(isZero) || (!rounded.every(isZero) && work.less(work.size(...there), allowed)))
    ? rounded
    : point;
}

function* sample(x: Real): Search<Sample | undefined> {
  const y = yield [x];
  return isFiniteReal(y) ? [x, y] : undefined;
}

/** Narrows a change of sign by the Illinois method, with every third step a bisection. A pole is not a root. */
function* narrowDown(work: Workspace, one: Sample, other: Sample): Search<Real | undefined> {
  const start = work.size(one[1], other[1]);
  if (sign(one[0]) * sign(other[0]) < 0 && isZero(yield [0])) return 0;
  let [[a, fa], [b, fb]] = [one, other];
  const found = (): boolean => isZero(fa) || isZero(fb) || work.negligible(work.sub(a, b), work.mul(b, work.tolerance));
  for (let step = 1; !found() && step < 400 * work.digits; step++) {
    const next = yield* sample(work.between(b, a, step % 3 ? work.div(fb, work.sub(fb, fa)) : "0.5"));
    if (!next) return undefined;
    [a, fa] = sign(next[1]) === sign(fb) ? [a, work.div(fa, 2)] : [b, fb];
    [b, fb] = next;
  }
  return isZero(fa) ? a : work.less(start, work.size(fb)) ? undefined : b;
}

function* rootBetween(work: Workspace, one: Sample | undefined, other: Sample | undefined): Search<Real | undefined> {
  return one && other && sign(one[1]) * sign(other[1]) <= 0 ? yield* narrowDown(work, one, other) : undefined;
}

/** A root inside a range: where the sign changes on ever finer grids, or else where the function touches zero. */
export function* rootWithin(work: Workspace, low: Real, high: Real): Search<Real | undefined> {
  let best: Sample | undefined;
  for (const parts of [1, 8, 128]) {
    let previous: Sample | undefined;
    for (let k = 0; k <= parts; k++) {
      const next = yield* sample(work.between(low, high, work.div(k, parts)));
      const root = yield* rootBetween(work, previous, next);
      if (root !== undefined) return root;
      if (next && (!best || work.less(work.size(next[1]), work.size(best[1])))) best = next;
      previous = next;
    }
  }
  const [root] = (best && (yield* newton(work, [best[0]]))) ?? [];
  return isFiniteReal(root) && !work.less(root, low) && !work.less(high, root) ? root : undefined;
}

/** A root in or around a range, which is widened until the sign changes. */
export function* rootAround(work: Workspace, low: Real, high: Real): Search<Real | undefined> {
  const ends = [yield* sample(low), yield* sample(high)];
  let root = yield* rootBetween(work, ends[0], ends[1]);
  for (let step = 0; root === undefined && step < 200; step++) {
    const side = step % 2;
    const reach = work.mul(work.sub(high, low), 2n ** BigInt(step >> 1));
    const next = yield* sample(side ? work.add(high, reach) : work.sub(low, reach));
    root = yield* rootBetween(work, ends[side], next);
    ends[side] = next;
  }
  return root;
}
