// A plot as the values that a state saves. Numbers are kept as text, which is exact and holds NaN.
import { isVector, type Value, vector } from "@calc/core/kit";
import { AXES, type Axis, BLANK, changed, type HeatMap, type Plot, type Range, type Series, STYLES } from "./plot";

const saveNumbers = (numbers: readonly number[] = []): string => numbers.join(" ");
const optional = (value: Value | undefined): Value[] => (value === undefined ? [] : [value]);
const partsOf = (value: Value | undefined): readonly Value[] => (isVector(value) ? value.items : []);

export function savePlot(plot: Plot): Value[] {
  const { title, hasGrid, hasBorder, hasLegend, series, heat } = plot;
  const axes = AXES.map((name) => plot[name]).map(({ label, isLogarithmic, isDate, marksZero, range }) =>
    vector([label, isLogarithmic, isDate, marksZero, saveNumbers(range)]),
  );
  const curves = series.map(({ name, style, x, y, focus, source }) =>
    vector([name, style, ...[x, y, focus].map((part) => saveNumbers(part)), ...optional(source)]),
  );
  const grid = vector(
    heat ? [...[heat.x, heat.y, heat.z].map((part) => saveNumbers(part)), ...optional(heat.source)] : [],
  );
  return [title, hasGrid, hasBorder, hasLegend, vector(axes), vector(curves), grid];
}

export function loadPlot([title, grid, border, legend, axes, curves, cells]: readonly Value[]): Plot | undefined {
  const [x, y, z] = partsOf(axes).map(loadAxis);
  const series = partsOf(curves).map(loadSeries);
  const heat = loadHeat(partsOf(cells));
  if (typeof title !== "string" || !x || !y || !z || (!heat && partsOf(cells).length > 0)) return undefined;
  if (!series.every((each) => each !== undefined)) return undefined;
  const flags = { hasGrid: grid === true, hasBorder: border === true, hasLegend: legend === true };
  return changed(BLANK, { title, x, y, z, series, heat, ...flags });
}

function loadNumbers(text: Value | undefined): number[] {
  return typeof text === "string" && text !== "" ? text.split(" ").map(Number) : [];
}

function loadRange(text: Value | undefined): Range | undefined {
  const [low = NaN, high = NaN] = loadNumbers(text);
  return low < high && Number.isFinite(high - low) ? [low, high] : undefined;
}

function loadAxis(saved: Value): Axis | undefined {
  const [label, logarithmic, date, zero, range] = partsOf(saved);
  if (typeof label !== "string") return undefined;
  return {
    label,
    isLogarithmic: logarithmic === true,
    isDate: date === true,
    marksZero: zero === true,
    range: loadRange(range),
  };
}

function loadSeries(saved: Value): Series | undefined {
  const [name, savedStyle, xs, ys, focus, source] = partsOf(saved);
  const style = STYLES.find((each) => each === savedStyle);
  const [x, y] = [loadNumbers(xs), loadNumbers(ys)];
  if (typeof name !== "string" || !style || x.length !== y.length + (style === "bars" ? 1 : 0)) return undefined;
  return { name, style, x, y, focus: loadRange(focus), source };
}

function loadHeat(parts: readonly Value[]): HeatMap | undefined {
  const [x = [], y = [], z = []] = parts.map(loadNumbers);
  return z.length > 0 && z.length === x.length * y.length ? { x, y, z, source: parts[3] } : undefined;
}
