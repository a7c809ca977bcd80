// Samples the functions of a plot again, over other ranges.
import { interval } from "@calc/core/forms";
import type { Calculator, Value } from "@calc/core/kit";
import { float } from "@calc/core/numbers";
import { type Building, curveOf, heatMapOf } from "./building";
import { functionOf } from "./functions";
import { changed, extentOf, type HeatMap, type Plot, type Range, type Series } from "./plot";

/** How many old samples are calculated again. */
const CHECKS = 5;

/** The plot with its functions sampled over the ranges of its axes. Data stay as they are. */
export function* resampled(math: Calculator, plot: Plot): Building {
  const series: Series[] = [];
  for (const old of plot.series) series.push(yield* curveAgain(math, old, plot.x.range));
  const heat = plot.heat && (yield* heatAgain(math, plot.heat, plot.x.range, plot.y.range));
  return changed(plot, { series, heat });
}

function* curveAgain(math: Calculator, old: Series, range: Range | undefined): Building<Series> {
  const { source } = old;
  if (source === undefined || !range) return old;
  if (!(yield* stillGives(math, source, old.y, (at) => [old.x[at] ?? NaN]))) return old;
  const [fresh] = (yield* curveOf(math, intervalOf(math, range), source)).series;
  return fresh ? { ...fresh, name: old.name, style: old.style } : old;
}

function* heatAgain(math: Calculator, old: HeatMap, x = extentOf(old.x), y = extentOf(old.y)): Building<HeatMap> {
  const { source } = old;
  if (source === undefined || !x || !y) return old;
  const pointOf = (at: number): number[] => [
    old.x[Math.floor(at / old.y.length)] ?? NaN,
    old.y[at % old.y.length] ?? NaN,
  ];
  if (!(yield* stillGives(math, source, old.z, pointOf))) return old;
  return (yield* heatMapOf(math, intervalOf(math, x), intervalOf(math, y), source)).heat ?? old;
}

function intervalOf(math: Calculator, [low, high]: Range): Value {
  const end = (place: number) => ({ value: float(String(place)), closed: true });
  return interval(math, end(low), end(high));
}

/** False if the function is now another, because a variable or a mode has changed or because it is random. */
function* stillGives(
  math: Calculator,
  source: Value,
  values: readonly number[],
  pointOf: (at: number) => number[],
): Building<boolean> {
  math.charge(values.length);
  const { body } = functionOf(math, source, pointOf(0).length);
  const defined = values.flatMap((value, at) => (Number.isNaN(value) ? [] : [at]));
  const stride = Math.ceil(defined.length / CHECKS);
  for (const at of defined.filter((_, index) => index % stride === stride >> 1)) {
    const [value] = yield { body, point: pointOf(at) };
    if (value !== values[at]) return false;
  }
  return true;
}
