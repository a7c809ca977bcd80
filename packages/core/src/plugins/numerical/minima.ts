// Local minima, found without derivatives: golden sections along a line, and Powell's directions in space.
import type { Real } from "@calc/core/kit";
import { INFINITY } from "@calc/core/numbers";
import type { Sample } from "./roots";
import { isFiniteReal, noSolution, type Search, type Workspace } from "./search";

/** The height of the function at a place along some line. */
type Line = (t: Real) => Search<Real>;

const GOLDEN = "0.381966011250105";

/** The height at a point. Where the function has no real value it is infinite, which keeps the search away. */
export function* heightAt(work: Workspace, point: readonly Real[], direction: number): Search<Real> {
  const y = yield point;
  return isFiniteReal(y) ? work.mul(y, direction) : INFINITY;
}

/** Narrows a range around a point that is no higher than its ends. */
function* goldenSection(work: Workspace, line: Line, ends: [Real, Real], start: Sample, scale: Real): Search<Sample> {
  let best = start;
  const size = (end: Real): Real => work.size(work.sub(end, best[0]));
  while (!work.negligible(work.sub(ends[1], ends[0]), work.add(work.size(best[0]), scale))) {
    const side = work.less(size(ends[0]), size(ends[1])) ? 1 : 0;
    const t = work.between(best[0], ends[side], GOLDEN);
    const y = yield* line(t);
    if (work.less(y, best[1])) [ends[side ? 0 : 1], best] = [best[0], [t, y]];
    else ends[side] = t;
  }
  return best;
}

/** Walks downhill with growing steps until the ground rises, and finds the bottom. */
export function* descend(work: Workspace, line: Line, from: Real, step: Real, scale: Real): Search<Sample> {
  let best: Sample = [from, yield* line(from)];
  let [behind, ahead] = [work.sub(from, step), work.add(from, step)];
  if (work.less(yield* line(behind), best[1])) [behind, ahead] = [ahead, behind];
  for (let steps = 0; steps < 200; steps++) {
    const y = yield* line(ahead);
    if (!work.less(y, best[1])) return yield* goldenSection(work, line, [behind, ahead], best, scale);
    [behind, best, ahead] = [best[0], [ahead, y], work.between(best[0], ahead, "2.6")];
  }
  throw noSolution("The function keeps improving in one direction", "Give an interval, or another guess.");
}

const GRID = 16;

/** The lowest point of a range: the bottom next to the lowest point of a coarse grid. */
export function* lowestWithin(work: Workspace, line: Line, low: Real, high: Real, scale: Real): Search<Sample> {
  const place = (k: number): Real => work.between(low, high, work.div(Math.max(0, Math.min(k, GRID)), GRID));
  let [index, least] = [0, yield* line(low)];
  for (let k = 1; k <= GRID; k++) {
    const y = yield* line(place(k));
    if (work.less(y, least)) [index, least] = [k, y];
  }
  return yield* goldenSection(work, line, [place(index - 1), place(index + 1)], [place(index), least], scale);
}

/** Powell's method (1964). Its directions start again from the axes before they can become dependent. */
export function* lowestNear(work: Workspace, guess: readonly Real[], direction: number, scale: Real): Search<Real[]> {
  work.math.checkItems(guess.length ** 2);
  let point = [...guess];
  function* moveAlong(heading: readonly Real[]): Search<void> {
    const [from, length] = [point, work.size(...heading)];
    if (!work.less(0, length)) return;
    const at = (t: Real): Real[] =>
      from.map((x, index) => work.add(x, work.mul(t, work.div(heading[index] ?? 0, length))));
    const [t] = yield* descend(
      work,
      (t) => heightAt(work, at(t), direction),
      0,
      work.div(scale, 100),
      work.div(scale, 1000),
    );
    point = at(t);
  }
  const since = (start: readonly Real[]): Real[] => point.map((x, index) => work.sub(x, start[index] ?? 0));

  for (let restarts = 0; restarts < 100; restarts++) {
    const origin = point;
    let headings: Real[][] = guess.map((_, axis) => guess.map((_, index) => (index === axis ? 1 : 0)));
    for (let cycle = 0; cycle < guess.length; cycle++) {
      const start = point;
      for (const heading of headings) yield* moveAlong(heading);
      headings = [...headings.slice(1), since(start)];
      yield* moveAlong(since(start));
    }
    if (work.negligible(work.size(...since(origin)), work.add(work.size(...point), scale))) return point;
  }
  throw noSolution("The search does not settle on a point", "Try another guess.");
}
