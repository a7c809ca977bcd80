// A plot laid out in the unit square, with y upwards: all that drawings in text and in SVG have in common.
import type { HeatMap, Plot, Series } from "../plot";
import { Scale } from "./scale";

export type Place = readonly [x: number, y: number];

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** A series as shapes, cut to the square. */
export interface Shapes {
  readonly lines: readonly (readonly Place[])[];
  readonly dots: readonly Place[];
  readonly bars: readonly Box[];
}

const MARGIN = 0.04;

const clamp = (place: number): number => Math.max(0, Math.min(1, place));
const isInside = ([x, y]: Place): boolean => Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) <= 0.5 + 1e-9;

export class Frame {
  readonly x: Scale;
  readonly y: Scale;
  readonly z: Scale;

  constructor(readonly plot: Plot) {
    const { series, heat } = plot;
    const hasDots = !heat && series.some(({ style }) => style === "points" || style === "both");
    this.x = new Scale(plot.x, series.flatMap(({ x }) => x).concat(edgesOf(heat?.x)), hasDots ? MARGIN : 0);
    this.y = new Scale(
      plot.y,
      series.flatMap((each) => this.heightsOf(each)).concat(edgesOf(heat?.y)),
      heat ? 0 : MARGIN,
    );
    this.z = new Scale(plot.z, heat ? withoutOutliers(heat.z) : []);
  }

  /** The series to list by name. */
  get legend(): readonly Series[] {
    const { series, hasLegend } = this.plot;
    return hasLegend && series.some(({ name }) => name !== "") ? series : [];
  }

  shapesOf({ style, x, y }: Series): Shapes {
    const places = y.map((value, at): Place => [this.x.place(x[at] ?? NaN), this.y.place(value)]);
    if (style === "bars") {
      const bottom = clamp(this.y.place(0) || 0);
      const bars = places.map(([left, top], at) => ({
        left: clamp(left),
        right: clamp(this.x.place(x[at + 1] ?? NaN)),
        bottom,
        top: clamp(top),
      }));
      return { lines: [], dots: [], bars: bars.filter(({ left, right, top }) => left < right && top > bottom) };
    }
    const isGap = (place: Place | undefined): boolean => !place || Number.isNaN(place[0] + place[1]);
    // A point with a gap on each side has no line to show it.
    const dots = places.filter((_, at) => style !== "line" || (isGap(places[at - 1]) && isGap(places[at + 1])));
    return { lines: style === "points" ? [] : linesThrough(places), dots: dots.filter(isInside), bars: [] };
  }

  /** The cells of the heat map that show, each with its place on the scale of colours. */
  cells(): (Box & { readonly level: number; readonly value: number })[] {
    const { x = [], y = [], z = [] }: Partial<HeatMap> = this.plot.heat ?? {};
    const spans = (scale: Scale, centres: readonly number[]): number[][] => {
      const edges = edgesOf(centres).map((edge) => clamp(scale.place(edge) || 0));
      return centres.map((_, at) => edges.slice(at, at + 2).sort((a, b) => a - b));
    };
    const rows = spans(this.y, y);
    return spans(this.x, x)
      .flatMap(([left = 0, right = 0], i) =>
        rows.map(([bottom = 0, top = 0], j) => {
          const value = z[i * y.length + j] ?? NaN;
          return { left, right, bottom, top, value, level: clamp(this.z.place(value)) };
        }),
      )
      .filter(({ left, right, bottom, top, level }) => left < right && bottom < top && level >= 0);
  }

  /** The values that the vertical axis must cover for a series, within the horizontal range. */
  private heightsOf({ style, x, y, focus }: Series): readonly number[] {
    if (style === "bars") return [this.plot.y.isLogarithmic ? 0.5 : 0, ...y];
    const shown = y.filter((_, at) => isInside([this.x.place(x[at] ?? NaN), 0]));
    return focus ? shown.map((value) => Math.max(focus[0], Math.min(focus[1], value))) : shown;
  }
}

/** The borders of the cells around some centres. */
function edgesOf(centres: readonly number[] = []): number[] {
  const [first, second] = centres;
  if (first === undefined || second === undefined) return first === undefined ? [] : [first - 0.5, first + 0.5];
  const middles = centres.slice(1).map((centre, at) => (centre + (centres[at] ?? NaN)) / 2);
  return [first - (second - first) / 2, ...middles, 2 * (centres.at(-1) ?? NaN) - (middles.at(-1) ?? NaN)];
}

/** A few cells beside a pole would otherwise leave all the others one colour. */
function withoutOutliers(values: readonly number[]): number[] {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  const cut = Math.floor(sorted.length / 50);
  const [low = 0, high = 0] = [sorted[cut], sorted.at(-1 - cut)];
  const reach = 3 * (high - low) || Infinity;
  return sorted.filter((value) => value >= low - reach && value <= high + reach);
}

/** The stretches of a path that lie in the square. */
function linesThrough(places: readonly Place[]): Place[][] {
  const lines: Place[][] = [];
  for (const [at, to] of places.entries()) {
    const from = places[at - 1];
    const [start, end] = (from && clipped(from, to)) ?? [];
    if (!start || !end) continue;
    const line = lines.at(-1);
    if (line?.at(-1) === start) line.push(end);
    else lines.push([start, end]);
  }
  return lines;
}

/** The part of a segment in the square, by Liang and Barsky's method. An end that is inside is returned as it is. */
function clipped(from: Place, to: Place): [Place, Place] | undefined {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1] as const) {
    const change = to[axis] - from[axis];
    if (!Number.isFinite(change) || (change === 0 && from[axis] !== clamp(from[axis]))) return undefined;
    if (change === 0) continue;
    const [atZero, atOne] = [-from[axis] / change, (1 - from[axis]) / change];
    enter = Math.max(enter, Math.min(atZero, atOne));
    leave = Math.min(leave, Math.max(atZero, atOne));
  }
  const along = (share: number): Place => [
    clamp(from[0] + share * (to[0] - from[0])),
    clamp(from[1] + share * (to[1] - from[1])),
  ];
  return enter > leave ? undefined : [enter === 0 ? from : along(enter), leave === 1 ? to : along(leave)];
}
