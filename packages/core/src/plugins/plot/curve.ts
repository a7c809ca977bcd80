// Looks between the samples of a function, to find where its graph must not be joined.
import { extentOf, type Range, type Series } from "./plot";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A calculation that yields what it needs to know. Whoever runs it may pause between any two answers. */
export type Asking<Question, Result> = Generator<Question, Result, readonly number[]>;

/** The function at a place. Its value is NaN where it has none. */
export type Probe<Question> = (x: number) => Asking<Question, Point>;

/** How often an interval is halved to see what happens in it, and how many intervals of a curve are looked into. */
const HALVINGS = 20;
const MOST_SUSPECTS = 100;
/** A change of less than this share of the curve's height is not seen in a picture. */
const VISIBLE = 1 / 100;

/** What was found between two samples: points to add, and whether the function runs off to infinity there. */
interface Finding {
  readonly points: readonly Point[];
  readonly isPole: boolean;
}

const NOTHING: Finding = { points: [], isPole: false };

export function* refineCurve<Q>(
  probe: Probe<Q>,
  samples: readonly Point[],
): Asking<Q, Pick<Series, "x" | "y" | "focus">> {
  const sorted = samples
    .map(({ y }) => y)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const quantile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))] ?? 0;
  const height = quantile(0.95) - quantile(0.05) || quantile(1) - quantile(0);

  const findings: Finding[] = [];
  const broken = new Set<number>();
  for (const search of suspects(probe, samples, height * VISIBLE).slice(0, MOST_SUSPECTS)) {
    const finding = yield* search;
    // A pole may be found both as a step and as a peak. The points of one search must not bridge the other's gap.
    const gap = finding.points.find(({ y }) => Number.isNaN(y));
    const interval = gap && samples.findIndex(({ x }) => x > gap.x);
    if (interval === undefined || !broken.has(interval)) findings.push(finding);
    if (interval !== undefined) broken.add(interval);
  }
  const points = [...samples, ...findings.flatMap((finding) => finding.points)].sort((a, b) => a.x - b.x);
  const [low, high] = extentOf(sorted) ?? [0, 0];
  const focus: Range = [Math.max(low, quantile(0.05) - height / 2), Math.min(high, quantile(0.95) + height / 2)];
  const hasPoles = findings.some(({ isPole }) => isPole) && focus[0] < focus[1];
  return { x: points.map(({ x }) => x), y: points.map(({ y }) => y), focus: hasPoles ? focus : undefined };
}

/** A search for each place where the samples end, step or peak abruptly. None of them has started. */
function suspects<Q>(probe: Probe<Q>, samples: readonly Point[], visible: number): Asking<Q, Finding>[] {
  const rise = (at: number): number => (samples[at + 1]?.y ?? NaN) - (samples[at]?.y ?? NaN) || 0;
  return samples.flatMap((point, at) => {
    const [previous, next] = [samples[at - 1], samples[at + 1]];
    if (!next) return [];
    if (Number.isNaN(point.y) !== Number.isNaN(next.y))
      return [Number.isNaN(next.y) ? edge(probe, point, next.x, visible) : edge(probe, next, point.x, visible)];
    const [before, here, after] = [rise(at - 1), rise(at), rise(at + 1)];
    const isStep = Math.abs(here) > visible && Math.abs(here - (before + after) / 2) > Math.abs(here) / 3;
    const isPeak = previous && before * here <= 0 && Math.abs(before - here) > 4 * visible;
    return [
      ...(isStep ? [step(probe, point, next, visible)] : []),
      ...(isPeak ? [peak(probe, previous, point, next, visible)] : []),
    ];
  });
}

/** Follows a function up to where it stops being defined, so that a half circle reaches its axis. */
function* edge<Q>(probe: Probe<Q>, start: Point, beyond: number, visible: number): Asking<Q, Finding> {
  const points: Point[] = [];
  let [inside, outside, halfway] = [start, beyond, start];
  for (let count = 1; count <= HALVINGS; count++) {
    const middle = yield* probe((inside.x + outside) / 2);
    if (Number.isNaN(middle.y)) outside = middle.x;
    else {
      inside = middle;
      points.push(middle);
    }
    if (count === HALVINGS / 2) halfway = inside;
  }
  return { points, isPole: Math.abs(inside.y - halfway.y) > 4 * visible };
}

/** A steep stretch flattens out when it is halved again and again. A jump stays, and a pole grows. */
function* step<Q>(probe: Probe<Q>, from: Point, to: Point, visible: number): Asking<Q, Finding> {
  let [left, right, halfway] = [from, to, 0];
  for (let count = 0; count < HALVINGS; count++) {
    const middle = yield* probe((left.x + right.x) / 2);
    if (Number.isNaN(middle.y)) return { points: [middle], isPole: count > 0 || left.y * right.y < 0 };
    if (Math.abs(middle.y - left.y) > Math.abs(right.y - middle.y)) right = middle;
    else left = middle;
    if (Math.abs(right.y - left.y) < visible) return NOTHING;
    if (count === HALVINGS / 2) halfway = Math.abs(right.y - left.y);
  }
  if (Math.abs(right.y - left.y) < halfway / 2) return NOTHING;
  const isPole = Math.abs(right.y - left.y) > 2 * Math.abs(to.y - from.y);
  return { points: [left, { x: (left.x + right.x) / 2, y: NaN }, right], isPole };
}

/** Climbs a peak. One that keeps rising is a pole with the same sign on both sides, which no step gives away. */
function* peak<Q>(probe: Probe<Q>, previous: Point, start: Point, next: Point, visible: number): Asking<Q, Finding> {
  const sign = Math.sign(2 * start.y - previous.y - next.y);
  let [top, halfway, reach] = [start, start, Math.min(next.x - start.x, start.x - previous.x)];
  for (let count = 1; count <= HALVINGS; count++) {
    reach /= 2;
    const sides = [yield* probe(top.x - reach), yield* probe(top.x + reach)];
    const gap = sides.find(({ y }) => Number.isNaN(y));
    if (gap) return { points: [gap], isPole: top !== start };
    if (sides.every(({ y }) => Math.abs(y - top.y) < visible)) return { points: [top], isPole: false };
    for (const side of sides) if (sign * side.y > sign * top.y) top = side;
    if (count === HALVINGS / 2) halfway = top;
  }
  if (Math.abs(top.y - halfway.y) < visible) return NOTHING;
  const sides = [yield* probe(top.x - 4 * reach), yield* probe(top.x + 4 * reach)];
  return { points: [...sides, { x: top.x, y: NaN }], isPole: true };
}
