import { isInterval } from "@calc/core/forms";
import { CalcError, type Calculator, defineOperator, isVector, type Operator, type Value } from "@calc/core/kit";
import { type Building, heatMapOf, isFunction, isList, plotOf } from "./building";
import { plotter } from "./calculating";
import { rangeOf } from "./coordinates";
import { drawSvg } from "./drawing/svg";
import { histogramOf } from "./histogram";
import { AXES, type AxisName, changed, isPlot, overlaid, type Plot, withAxis } from "./plot";
import { resampled } from "./zoom";

/** A bare `plot` takes the value under the curve too, if that can only be meant as its x. */
function takesAxis(top: Value | undefined, below: Value | undefined): number {
  if (isInterval(top) || isInterval(below)) return 2;
  if (top === undefined || !isVector(below) || isList(below)) return 1;
  return isFunction(top) || isList(top) || (isVector(top) && top.items.length === below.items.length) ? 2 : 1;
}

/** A range, or the values for a function, may come before the curve or after it. */
function curves(math: Calculator, first: Value = 0, second?: Value): Building {
  if (second === undefined) return plotOf(math, undefined, first);
  const isSwapped = isInterval(second) || (isFunction(first) && isVector(second) && !isList(second));
  return isSwapped ? plotOf(math, second, first) : plotOf(math, first, second);
}

function* heatMap(math: Calculator, ...values: Value[]): Building {
  const isLast = isInterval(values.at(-1));
  const [x, y = x] = isLast ? values.slice(1) : values.slice(0, -1);
  return yield* heatMapOf(math, x, y, values.at(isLast ? 0 : -1) ?? 0);
}

export function withLogarithm(plot: Plot, name: AxisName, isLogarithmic: boolean): Plot {
  const [low = 1] = plot[name].range ?? [];
  if (isLogarithmic && low <= 0)
    throw new CalcError("domain", `A logarithmic axis needs a range above 0, but ${name} starts at ${low}`);
  return withAxis(plot, name, { isLogarithmic });
}

export function withRange(math: Calculator, plot: Plot, name: AxisName, range: Value): Plot {
  return withLogarithm(withAxis(plot, name, { range: rangeOf(math, range) }), name, plot[name].isLogarithmic);
}

const AXIS_WORDS: Readonly<Record<AxisName, string>> = {
  x: "horizontal axis",
  y: "vertical axis",
  z: "scale of colours",
};

function axisOperators(name: AxisName): Operator[] {
  const example = (words: string) => ({ [`$(x^2) plot ${words}`]: "<plot: x^2>" });
  return [
    defineOperator({
      name: `${name}range`,
      effect: "plot:plot range -- plot",
      summary: `Shows only this range of a plot's ${AXIS_WORDS[name]}.`,
      examples: example(`[1 .. 5] ${name}range`),
      run: (math, plot, range) => withRange(math, plot, name, range),
    }),
    defineOperator({
      name: `${name}label`,
      effect: "plot:plot text:string -- plot",
      summary: `Names a plot's ${AXIS_WORDS[name]}.`,
      examples: example(`"metres" ${name}label`),
      run: (_, plot, label) => withAxis(plot, name, { label }),
    }),
    defineOperator({
      name: `log${name}`,
      effect: "plot:plot -- plot",
      summary: `Makes a plot's ${AXIS_WORDS[name]} logarithmic.`,
      examples: example(`log${name}`),
      run: (_, plot) => withLogarithm(plot, name, true),
    }),
  ];
}

export const plotOperators: readonly Operator[] = [
  plotter(
    {
      name: "plot",
      effect: "x y? -- plot",
      summary:
        "Plots a formula, a block, a vector, or a vector of these, over an interval or a vector if one is given.",
      examples: {
        "$(sin(x)) [0 .. 7] plot": "<plot: sin(x)>",
        "[1 2 3] [2 4 8] plot": "<plot: 3 values>",
        "{dup *} plot": "<plot: dup *>",
      },
      takes: takesAxis,
    },
    curves,
  ),
  plotter(
    {
      name: "scatter",
      effect: "x y? -- plot",
      summary: "As `plot`, with points that are not joined.",
      examples: { "[1 2 3] [2 4 8] scatter": "<plot: 3 values>" },
      takes: takesAxis,
    },
    function* (math, x, y) {
      const plot = yield* curves(math, x, y);
      return changed(plot, { series: plot.series.map((series) => ({ ...series, style: "points" })) });
    },
  ),
  plotter(
    {
      name: "heatmap",
      effect: "z x? y? -- plot",
      summary: "Shows a matrix as colours, or a function of two variables over one interval for both or one for each.",
      examples: { "$(x*y) [0 .. 1] [0 .. 2] heatmap": "<plot: x y>", "[1 2; 3 4] heatmap": "<plot: a heat map>" },
      takes: (top, below) => (!isInterval(top) ? 1 : isInterval(below) ? 3 : 2),
    },
    heatMap,
  ),
  defineOperator({
    name: "histplot",
    effect: "data:vector bins:small? -- plot",
    summary: "Plots a histogram of some values. Without a number of bins, it chooses round edges.",
    examples: { "[1 2 2 3 5 8] 4 histplot": "<plot: 4 values>" },
    takes: (top) => (isVector(top) ? 1 : 2),
    run: (math, data, bins) => histogramOf(math, data, bins),
  }),
  defineOperator({
    name: "overlay",
    effect: "under:plot over:plot -- plot",
    summary: "Puts the curves of two plots on the same axes.",
    examples: { "$(sin(x)) plot $(cos(x)) plot overlay": "<plot: sin(x), cos(x)>" },
    run(math, under, over) {
      math.checkItems(under.size + over.size);
      return overlaid(under, over);
    },
  }),
  defineOperator({
    name: "title",
    effect: "plot:plot text:string -- plot",
    summary: "Gives a plot a title.",
    examples: { '$(x^2) plot "Parabola" title': "<plot: Parabola>" },
    run: (_, plot, title) => changed(plot, { title }),
  }),
  defineOperator({
    name: "legend",
    effect: "plot:plot text:string -- plot",
    summary: "Names the last curve of a plot.",
    examples: { '[3 1 4] plot "sales" legend': "<plot: sales>" },
    run(math, plot, name) {
      math.charge(plot.series.length);
      return changed(plot, {
        series: plot.series.map((series) => (series === plot.series.at(-1) ? { ...series, name } : series)),
      });
    },
  }),
  plotter(
    {
      name: "zoom",
      effect: "plot:plot x y? -- plot",
      summary: "Shows other ranges of a plot, and samples its functions again there.",
      examples: { "$(sin(1/x)) plot [0 .. 0.1] zoom": "<plot: sin(1 / x)>" },
      takes: (_, below) => (isPlot(below) ? 2 : 3),
    },
    function* (math, plot, x, y) {
      // The effect admits nothing else.
      const across = withRange(math, plot as Plot, "x", x as Value);
      return yield* resampled(math, y === undefined ? across : withRange(math, across, "y", y));
    },
  ),
  ...AXES.flatMap(axisOperators),
  defineOperator({
    name: "svg",
    effect: "plot:plot -- text",
    summary: 'A picture of a plot, as the text of an SVG file. `svg "plot.svg" write-to-file` saves it.',
    examples: { '[[3 1 4] plot "Sales" title svg "\\n" split] 1 getitem': "<title>Sales</title>" },
    run(math, plot) {
      math.checkItems(40 * plot.size);
      return drawSvg(plot);
    },
  }),
];
