// The graph that Calc's `g` keys put together. Its curves hold values or variables, and are calculated when it is drawn.
import { CalcError, defineOperator, isVector, type Machine, type Operator, type Value, vector } from "@calc/core/kit";
import { type Building, curveOf, heatMapOf } from "./building";
import { plotter } from "./calculating";
import { contentOf } from "./functions";
import { withLogarithm, withRange } from "./operators";
import { AXES, type AxisName, BLANK, changed, isPlot, overlaid, type Plot, withAxis } from "./plot";

const [CURVES, SETTINGS, POINTS] = ["plot:curves", "plot:settings", "plot:points"];

interface Curve {
  /** x and y, and for a heat map z. */
  readonly values: readonly Value[];
  readonly name: string;
  readonly hasLines: boolean;
  readonly hasPoints: boolean;
  readonly isHidden: boolean;
}

const itemsOf = (value: Value | undefined): readonly Value[] => (isVector(value) ? value.items : []);

function curvesOf(machine: Machine): Curve[] {
  const records = itemsOf(machine.variable(CURVES));
  machine.charge(20 * records.length);
  return records.map(itemsOf).map(([values, name, lines, points, hidden]) => ({
    values: itemsOf(values),
    name: typeof name === "string" ? name : "",
    hasLines: lines === true,
    hasPoints: points === true,
    isHidden: hidden === true,
  }));
}

function setCurves(machine: Machine, curves: readonly Curve[]): void {
  const records = curves.map((curve) =>
    vector([vector(curve.values), curve.name, curve.hasLines, curve.hasPoints, curve.isHidden]),
  );
  machine.assign(CURVES, vector(records), "global");
}

/** Calc starts without a grid. */
function settingsOf(machine: Machine): Plot {
  const settings = machine.variable(SETTINGS);
  return isPlot(settings) ? settings : changed(BLANK, { hasGrid: false });
}

/** The values of each curve that a prefix argument asks for. They stay on the stack, under the last drawing if any. */
function requested(machine: Machine, axes: number, prefix: number): (readonly Value[])[] {
  const skipped = machine.depth > 0 && isPlot(machine.peek()) ? 1 : 0;
  const count = prefix < 0 ? -prefix : axes - 1 + Math.max(1, prefix);
  if (machine.depth < count + skipped)
    throw new CalcError(
      "stack-underflow",
      `The curve needs ${count} values, but the stack has ${machine.depth - skipped}`,
    );
  const values = Array.from({ length: count }, (_, at) => machine.peek(skipped + count - 1 - at));
  const shared = values.slice(0, axes - 1);
  const own = prefix === 0 ? itemsOf(contentOf(machine, values.at(-1) ?? 0)) : values.slice(axes - 1);
  const curves = prefix < 0 ? values.map(itemsOf) : own.map((value) => [...shared, value]);
  if (curves.length > 0 && curves.every((curve) => curve.length === axes)) return curves;
  throw new CalcError(
    "type",
    prefix < 0 ? `Each curve must be a vector of ${axes} values` : "The top of the stack must be a vector of curves",
  );
}

function* drawing(machine: Machine): Building {
  const points = machine.variable(POINTS);
  const count = typeof points === "number" && points > 1 ? points : undefined;
  machine.checkItems(count ?? 0);
  const curves = curvesOf(machine).filter(({ isHidden }) => !isHidden);
  if (curves.length === 0) throw new CalcError("control", "The graph has no curves", { suggestion: "g a adds one." });
  let plot = settingsOf(machine);
  for (const { values, name, hasLines, hasPoints } of curves) {
    const [x, y = 0, z] = values;
    const part = yield* z === undefined ? curveOf(machine, x, y, count) : heatMapOf(machine, x, y, z, count);
    const style = !hasLines ? "points" : hasPoints ? "both" : "line";
    plot = overlaid(
      plot,
      changed(part, { series: part.series.map((series) => ({ ...series, style, name: name || series.name })) }),
    );
  }
  return plot;
}

const CURVE_CHANGES: Readonly<Record<string, (curve: Curve, value: Value) => Partial<Curve>>> = {
  name: (_, name) => ({ name: String(name) }),
  hide: ({ isHidden }) => ({ isHidden: !isHidden }),
  lines: ({ hasLines }, force) => ({ hasLines: force === true || !hasLines }),
  points: ({ hasPoints }, force) => ({ hasPoints: force === true || !hasPoints }),
};

type Setting = (plot: Plot, axis: AxisName, value: Value, machine: Machine) => Plot;

const SETTING_CHANGES: Readonly<Record<string, Setting>> = {
  grid: (plot) => changed(plot, { hasGrid: !plot.hasGrid }),
  border: (plot) => changed(plot, { hasBorder: !plot.hasBorder }),
  legend: (plot) => changed(plot, { hasLegend: !plot.hasLegend }),
  title: (plot, _, title) => changed(plot, { title: String(title) }),
  label: (plot, axis, label) => withAxis(plot, axis, { label: String(label) }),
  log: (plot, axis) => withLogarithm(plot, axis, !plot[axis].isLogarithmic),
  zero: (plot, axis) => withAxis(plot, axis, { marksZero: !plot[axis].marksZero }),
  range: (plot, axis, range, machine) =>
    range === false ? withAxis(plot, axis, { range: undefined }) : withRange(machine, plot, axis, range),
};

export const graphOperators: readonly Operator[] = [
  defineOperator({
    name: "plot:add",
    effect: "axes:small prefix:small --",
    summary: "Adds the curves on the stack to the graph.",
    control(machine, axes, prefix) {
      const added = requested(machine, axes, prefix).map((values) => {
        const hasPoints = isVector(contentOf(machine, values.at(-1) ?? 0));
        return { values, name: "", hasLines: true, hasPoints, isHidden: false };
      });
      setCurves(machine, [...curvesOf(machine), ...added]);
    },
  }),
  defineOperator({
    name: "plot:delete",
    effect: "all --",
    summary: "Removes the last curve of the graph, or all.",
    control: (machine, all) => setCurves(machine, all ? [] : curvesOf(machine).slice(0, -1)),
  }),
  defineOperator({
    name: "plot:juggle",
    effect: "--",
    summary: "Moves the last curve of the graph to the front.",
    control(machine) {
      const curves = curvesOf(machine);
      setCurves(machine, [...curves.slice(-1), ...curves.slice(0, -1)]);
    },
  }),
  defineOperator({
    name: "plot:curve",
    effect: "value change:string --",
    summary: "Changes the last curve of the graph.",
    control(machine, value, change) {
      const curves = curvesOf(machine);
      const last = curves.pop();
      if (!last) throw new CalcError("control", "The graph has no curves", { suggestion: "g a adds one." });
      setCurves(machine, [...curves, { ...last, ...CURVE_CHANGES[change]?.(last, value) }]);
    },
  }),
  defineOperator({
    name: "plot:set",
    effect: "value setting:string axis:string --",
    summary: "Changes a setting of the graph.",
    control(machine, value, setting, axis) {
      const name = AXES.find((each) => each === axis) ?? "x";
      machine.assign(SETTINGS, SETTING_CHANGES[setting]?.(settingsOf(machine), name, value, machine), "global");
    },
  }),
  defineOperator({
    name: "plot:points",
    effect: "count --",
    summary: "Sets at how many points the graph's functions are sampled.",
    control: (machine, count) => machine.assign(POINTS, count, "global"),
  }),
  defineOperator({
    name: "plot:clear",
    effect: "--",
    summary: "Drops the last drawing, if it is on top of the stack.",
    control(machine) {
      if (machine.depth > 0 && isPlot(machine.peek())) machine.pop();
    },
  }),
  plotter({ name: "plot:draw", effect: "-- plot", summary: "Calculates the graph." }, drawing),
];
