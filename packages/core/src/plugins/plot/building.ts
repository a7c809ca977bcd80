// From the values that a user gives to a plot.
import { isInterval } from "@calc/core/forms";
import { isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  describeValue,
  isBlock,
  isSymbol,
  isVector,
  rowsOf,
  type Value,
  vector,
} from "@calc/core/kit";
import { coordinateOf, coordinatesOf, holdsDates, rangeOf } from "./coordinates";
import { type Asking, type Probe, refineCurve } from "./curve";
import { contentOf, freeVariables, functionOf, type Plotted, type Question } from "./functions";
import { BLANK, changed, overlaid, PLAIN_AXIS, type Plot, type Range, type Series, spaced } from "./plot";

export type Building<Result = Plot> = Asking<Question, Result>;

const DEFAULT_RANGE: Range = [-10, 10];
const CURVE_POINTS = 401;
const GRID_POINTS = 49;
/** A range that spans this ratio may be meant for a logarithmic axis. */
const WIDE_RATIO = 100;

export function isFunction(value: Value | undefined): boolean {
  return isBlock(value) || (value !== undefined && isSymbolic(value));
}

/** Whether a vector lists curves, and not the values of one. */
export function isList(value: Value): boolean {
  return isVector(value) && value.items.some((item) => isFunction(item) || isVector(item));
}

/** One curve or a vector of them. Without `x`, a matrix has it in its first column, as a table would. */
export function* plotOf(math: Calculator, x: Value | undefined, y: Value, points?: number): Building {
  const content = contentOf(math, y);
  if (isSymbolic(content) && freeVariables(math, content).length === 2) return yield* heatMapOf(math, x, x, y);
  const rows = x === undefined && isVector(content) ? rowsOf(content) : undefined;
  const [first, ...others] = rows?.[0]?.map((_, at) => vector(rows.map((row) => row[at] ?? 0))) ?? [];
  if (first && others.length > 0) return yield* plotOf(math, first, vector(others), points);
  let plot = BLANK;
  for (const curve of isVector(content) && isList(content) ? content.items : [y]) {
    math.charge(plot.series.length);
    plot = overlaid(plot, yield* curveOf(math, x, curve, points));
  }
  return plot;
}

/** `x` is a vector, an interval, or the first of some values that rise by one. */
export function* curveOf(math: Calculator, givenX: Value | undefined, givenY: Value, points = CURVE_POINTS): Building {
  const [x, y] = [givenX === undefined ? undefined : contentOf(math, givenX), contentOf(math, givenY)];
  const axis = { ...PLAIN_AXIS, isDate: holdsDates(x), label: isSymbol(givenX) ? givenX.name : "" };
  if (isVector(y)) {
    const name = isSymbol(givenY) ? givenY.name : "";
    const series: Series = {
      name,
      style: "line",
      x: placesOf(math, x ?? 1, y.items.length),
      y: coordinatesOf(math, y.items),
    };
    return changed(BLANK, { series: [series], x: axis, y: { ...PLAIN_AXIS, isDate: holdsDates(y) } });
  }
  const plotted = functionOf(math, givenY, 1);
  const data = isVector(x)
    ? yield* valuesAt(plotted, coordinatesOf(math, x.items))
    : yield* sampled(plotted, x === undefined ? DEFAULT_RANGE : rangeOf(math, x), points);
  const label = axis.label || (data.isParametric ? "" : (plotted.variables[0] ?? ""));
  const source = isVector(x) || data.isParametric ? undefined : y;
  const series: Series = { name: plotted.name, style: "line", x: data.x, y: data.y, focus: data.focus, source };
  return changed(BLANK, { series: [series], x: { ...axis, label } });
}

type Data = Pick<Series, "x" | "y" | "focus"> & { readonly isParametric?: boolean };

function* valuesAt({ body }: Plotted, places: readonly number[]): Building<Data> {
  const answers: (readonly number[])[] = [];
  for (const place of places) answers.push(Number.isNaN(place) ? [NaN] : yield { body, point: [place] });
  const isParametric = answers.some((answer) => answer.length === 2);
  const column = (at: number): number[] => answers.map((answer) => answer[at] ?? NaN);
  return isParametric ? { x: column(0), y: column(1), isParametric } : { x: places, y: column(0) };
}

function* sampled(plotted: Plotted, [low, high]: Range, points: number): Building<Data> {
  const even = spaced([low, high], points);
  const isWide = low > 0 && high / low >= WIDE_RATIO;
  const geometric = isWide
    ? spaced([Math.log(low), Math.log(high)], points)
        .slice(1, -1)
        .map(Math.exp)
    : [];
  const data = yield* valuesAt(
    plotted,
    [...even, ...geometric].sort((a, b) => a - b),
  );
  if (data.isParametric) return data;
  const probe: Probe<Question> = function* (x) {
    const [y = NaN]: readonly number[] = yield { body: plotted.body, point: [x] };
    return { x, y };
  };
  return yield* refineCurve(
    probe,
    data.x.map((x, at) => ({ x, y: data.y[at] ?? NaN })),
  );
}

function placesOf(math: Calculator, x: Value, count: number): number[] {
  if (isInterval(x)) return spaced(rangeOf(math, x), count);
  if (!isVector(x)) {
    const first = coordinateOf(math, x);
    return Array.from({ length: count }, (_, at) => first + at);
  }
  if (x.items.length === count) return coordinatesOf(math, x.items);
  throw new CalcError("dimension", `An axis has ${x.items.length} values, but there are ${count} to plot along it`);
}

/** `z` is a function of two variables, or a matrix with a row for each `x` and a column for each `y`. */
export function* heatMapOf(
  math: Calculator,
  x: Value | undefined,
  y: Value | undefined,
  z: Value,
  points = GRID_POINTS,
): Building {
  const [across, up] = [x, y].map((axis) => (axis === undefined ? undefined : contentOf(math, axis)));
  const content = contentOf(math, z);
  if (isVector(content)) {
    const rows = rowsOf(content);
    if (!rows?.[0]?.length)
      throw new CalcError("type", `A heat map needs a matrix or a function, but found ${describeValue(math, content)}`);
    const heat = {
      x: placesOf(math, across ?? 1, rows.length),
      y: placesOf(math, up ?? 1, rows[0].length),
      z: coordinatesOf(math, rows.flat()),
    };
    return changed(BLANK, { heat });
  }
  const { name, body, variables } = functionOf(math, z, 2);
  const places = (axis: Value | undefined): number[] =>
    isVector(axis)
      ? coordinatesOf(math, axis.items)
      : spaced(axis === undefined ? DEFAULT_RANGE : rangeOf(math, axis), points);
  const source = isVector(across) || isVector(up) ? undefined : content;
  const heat = { x: places(across), y: places(up), z: [] as number[], source };
  math.checkItems(heat.x.length * heat.y.length);
  for (const first of heat.x)
    for (const second of heat.y) heat.z.push((yield { body, point: [first, second] })[0] ?? NaN);
  const axis = (label = "") => ({ ...PLAIN_AXIS, label });
  return changed(BLANK, {
    heat: heat.z.length > 0 ? heat : undefined,
    x: axis(variables[0]),
    y: axis(variables[1]),
    z: axis(name),
  });
}
