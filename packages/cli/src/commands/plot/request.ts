// Turns the arguments of `calc plot` into the words that make the same plot.
import { CalcError, type Value } from "@calc/core";
import { interval } from "@calc/core/forms";
import { isBlock, isVector } from "@calc/core/kit";
import { isPlot, type Plot } from "@calc/core/plot";
import type { Options } from "../../arguments/options";
import { Failure, UsageError } from "../../failure";
import type { Calculation } from "../../setup/calculation";

const WORDS: Readonly<Record<string, string>> = { line: "plot", scatter: "scatter", heatmap: "heatmap" };
const RANGE = /^\[?\s*([^[\]]+?)\s*(?:\.\.|:(?!\d\d\b.*\.\.))\s*([^[\]]+?)\s*\]?$/;

export function plotFor(calculation: Calculation, given: readonly string[], options: Options): Plot {
  const { xText, texts } =
    given.length > 0 ? { xText: options.text("x"), texts: given } : defaultColumns(calculation, options);
  if (texts.length === 0)
    throw new UsageError("calc plot needs something to draw, as in: calc plot 'sin(x)' --x 0..2pi");
  const yText = options.text("y");
  const [x, y] = [xText, yText].map((text) => (text === undefined ? undefined : axisOf(calculation, text)));
  const style = options.text("style") ?? (options.has("bins") ? "histogram" : "line");
  const apply = (word: string, ...values: (Value | undefined)[]): Plot =>
    applied(
      calculation,
      word,
      values.filter((value) => value !== undefined),
    );

  let plot = texts
    .map((text) => {
      const curve = curveOf(calculation, text, options);
      if (isPlot(curve)) return curve;
      if (style === "histogram") return apply("xlabel", apply("histplot", curve, options.integer("bins", 1)), text);
      const drawn = style === "heatmap" ? undefined : apply(WORDS[style] ?? "plot", x, curve);
      if (drawn && !(drawn.heat && y)) return drawn.series.length === 1 ? apply("legend", drawn, text) : drawn;
      return apply("heatmap", x ?? y, x && y, curve);
    })
    .reduce((under, over) => apply("overlay", under, over));

  const isColumn = xText !== undefined && isVector(x) && !xText.startsWith("[");
  const settings = {
    title: options.text("title"),
    xlabel: options.text("x-label") ?? (isColumn ? xText : undefined),
    ylabel: options.text("y-label"),
    xrange: style === "histogram" ? x : undefined,
    yrange: plot.heat ? undefined : y,
  };
  for (const [word, value] of Object.entries(settings)) if (value !== undefined) plot = apply(word, plot, value);
  for (const axis of options.text("log") ?? "") plot = apply(`log${axis}`, plot);
  return plot;
}

/** With a table and no curves, every column of values is drawn, against the first unless `--x` names another. */
function defaultColumns(
  { engine, state }: Calculation,
  options: Options,
): { xText: string | undefined; texts: string[] } {
  const names = [...(options.has("table") ? engine.variables(state) : [])]
    .filter(
      ([name, value]) => name === name.toLowerCase() && isVector(value) && typeof (value.items[0] ?? "") !== "string",
    )
    .map(([name]) => name);
  const x = options.text("x") ?? (names.length > 1 && options.text("style") !== "histogram" ? names[0] : undefined);
  return { xText: x, texts: names.filter((name) => name !== x?.toLowerCase()) };
}

function evaluated({ engine, state }: Calculation, text: string, syntax: string): Value {
  return engine.compile(text, { state, syntax }).evaluate();
}

function axisOf(calculation: Calculation, text: string): Value {
  const [, low, high] = RANGE.exec(text) ?? [];
  if (low === undefined || high === undefined) return evaluated(calculation, text, "infix");
  const end = (part: string) => ({ value: evaluated(calculation, part, "infix"), closed: true });
  return interval(calculation.engine.context(calculation.state), end(low), end(high));
}

/** Text that has a value as it stands is data, or the name of a macro. Anything else is a formula of its free variable. */
function curveOf(calculation: Calculation, text: string, options: Options): Value {
  const { engine, state } = calculation;
  if (options.has("rpn")) return engine.parse(text);
  const program = engine.compile(text, { state, syntax: "infix" });
  try {
    const value = program.evaluate();
    if (isVector(value) || isBlock(value) || isPlot(value)) return value;
  } catch (error) {
    // Beside a table, an unknown name other than x is a misspelt column. Its own error suggests the right one.
    const readsData = program.names.some((name) => isVector(engine.variables(state).get(name)));
    const isMisspelt = options.has("table") && !program.variables.includes("x");
    if (!(error instanceof CalcError) || error.code === "host" || readsData || isMisspelt) throw error;
  }
  // Only the machine can run the user's macros, so a curve that calls one becomes a function.
  if (program.names.some((name) => isBlock(engine.variables(state).get(name))))
    return evaluated(calculation, `curve(${program.variables.toSorted().join(", ")}) = ${text}; curve`, "infix");
  return evaluated(calculation, `$(${text})`, "rpn");
}

/** Runs a built-in word, whatever the user's own names are. Its errors have no place in any text of the user's. */
function applied({ engine, state }: Calculation, word: string, values: readonly Value[]): Plot {
  const stack = values.map((value) => (typeof value === "string" ? { text: value } : value));
  try {
    const plot = engine.compile(`${word}:c${values.length}`, { state }).evaluate({}, stack);
    if (isPlot(plot)) return plot;
    throw new Failure(`${word} did not give a plot`);
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    throw new Failure([error.message, error.suggestion].filter(Boolean).join("\n"));
  }
}
