// A plot as plain data, which any front end can draw.
import { type Boxed, guard, measure, type Value } from "@calc/core/kit";

export type Range = readonly [low: number, high: number];

export const STYLES = ["line", "points", "both", "bars"] as const;

export interface Series {
  readonly name: string;
  readonly style: (typeof STYLES)[number];
  /** Bars have one more of these than of `y`: their edges. */
  readonly x: readonly number[];
  /** NaN is a gap. */
  readonly y: readonly number[];
  /** The values of `y` that are worth showing, if poles make that fewer than all. */
  readonly focus?: Range | undefined;
  /** The function of x that it samples, if it does. */
  readonly source?: Value | undefined;
}

/** Values over a grid. The value at `x[i]` and `y[j]` is `z[i * y.length + j]`, and NaN where there is none. */
export interface HeatMap {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly z: readonly number[];
  /** The function that it samples, if it does. */
  readonly source?: Value | undefined;
}

export interface Axis {
  readonly label: string;
  readonly isLogarithmic: boolean;
  /** Whether its values are days since 1970. */
  readonly isDate: boolean;
  readonly marksZero: boolean;
  /** By default, that of the data. */
  readonly range?: Range | undefined;
}

export const AXES = ["x", "y", "z"] as const;
export type AxisName = (typeof AXES)[number];

export interface Plot extends Boxed, Readonly<Record<AxisName, Axis>> {
  readonly type: "plot";
  readonly title: string;
  readonly series: readonly Series[];
  /** Drawn under the series. */
  readonly heat?: HeatMap | undefined;
  readonly hasGrid: boolean;
  readonly hasBorder: boolean;
  readonly hasLegend: boolean;
  readonly size: number;
}

declare module "@calc/core/kit" {
  interface Kinds {
    plot: Plot;
  }
}

export const isPlot = guard<Plot>("plot");

export const PLAIN_AXIS: Axis = { label: "", isLogarithmic: false, isDate: false, marksZero: true };

export const BLANK: Plot = {
  type: "plot",
  title: "",
  series: [],
  x: PLAIN_AXIS,
  y: PLAIN_AXIS,
  z: PLAIN_AXIS,
  hasGrid: true,
  hasBorder: true,
  hasLegend: true,
  size: 1,
};

export function changed(plot: Plot, changes: Partial<Plot>): Plot {
  const { series, heat } = { ...plot, ...changes };
  const { size, depth } = measure(
    [...series, heat].flatMap((part) => (part?.source === undefined ? [] : [part.source])),
  );
  const points = series.reduce((sum, { y }) => sum + 1 + y.length, 1 + (heat?.z.length ?? 0));
  return { ...plot, ...changes, size: size + points, depth };
}

export function withAxis(plot: Plot, name: AxisName, changes: Partial<Axis>): Plot {
  return { ...plot, [name]: { ...plot[name], ...changes } };
}

/** The curves of both, with the settings of the first where it has any. */
export function overlaid(under: Plot, over: Plot): Plot {
  const axis = (name: AxisName): Axis => ({
    ...under[name],
    label: under[name].label || over[name].label,
    isLogarithmic: under[name].isLogarithmic || over[name].isLogarithmic,
    isDate: under[name].isDate || over[name].isDate,
    range: under[name].range ?? over[name].range,
  });
  const [title, heat] = [under.title || over.title, over.heat ?? under.heat];
  return changed(under, {
    title,
    heat,
    series: [...under.series, ...over.series],
    x: axis("x"),
    y: axis("y"),
    z: axis("z"),
  });
}

/** The least and the greatest of the numbers that are finite, if any is. */
export function extentOf(numbers: Iterable<number>): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const number of numbers) {
    if (!Number.isFinite(number)) continue;
    low = Math.min(low, number);
    high = Math.max(high, number);
  }
  return low <= high ? [low, high] : undefined;
}

/** `count` numbers from one end of a range to the other. */
export function spaced([low, high]: Range, count: number): number[] {
  // Weighting the ends hits the middle of a symmetric range exactly.
  return Array.from({ length: count }, (_, at) =>
    count === 1 ? low : (low * (count - 1 - at) + high * at) / (count - 1),
  );
}

/** What a plot shows, in a few words. */
export function describePlot({ title, series, heat, z }: Plot): string {
  const names = [
    ...(heat ? [z.label || "a heat map"] : []),
    ...series.map(({ name, y }) => name || `${y.length} values`),
  ];
  return title || names.slice(0, 4).join(", ") + (names.length > 4 ? ", …" : "") || "empty";
}
