import { CalcError, type Calculator, type Vector } from "@calc/core/kit";
import { coordinatesOf, holdsDates } from "./coordinates";
import { roundStep } from "./drawing/scale";
import { BLANK, changed, extentOf, PLAIN_AXIS, type Plot, type Range, spaced } from "./plot";

/** Bars for how many values fall into each bin. A bin includes its lower edge, and the last one its upper edge too. */
export function histogramOf(math: Calculator, data: Vector, bins: number | undefined): Plot {
  if (bins !== undefined && bins < 1)
    throw new CalcError("domain", `A histogram needs at least one bin, but found ${bins}`);
  math.checkItems(4 * (bins ?? 0));
  const values = coordinatesOf(math, data.items).filter(Number.isFinite);
  const [low, high] = extentOf(values) ?? [0, 0];
  const range: Range = low < high ? [low, high] : [low - 0.5, high + 0.5];
  // Fifteen digits undo the rounding errors that would put 0.3 below the edge 3 × 0.1.
  const edges = (bins === undefined ? roundEdges(range, values) : spaced(range, bins + 1)).map((edge) =>
    Number(edge.toPrecision(15)),
  );
  const counts = edges.slice(1).map(() => 0);
  const [first = 0, last = 1] = [edges[0], edges.at(-1)];
  for (const value of values) {
    const near = Math.round(((value - first) / (last - first)) * counts.length) || 0;
    const bin = Math.max(0, Math.min(counts.length - 1, value < (edges[near] ?? last) ? near - 1 : near));
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  const series = [{ name: "", style: "bars", x: edges, y: counts }] as const;
  return changed(BLANK, {
    series,
    x: { ...PLAIN_AXIS, isDate: holdsDates(data) },
    y: { ...PLAIN_AXIS, label: "count" },
  });
}

/** About as many bins as Rice's rule asks for, with round edges. Whole numbers get bins of whole widths. */
function roundEdges([low, high]: Range, values: readonly number[]): number[] {
  const areWhole = values.every(Number.isInteger);
  const wanted = Math.min(50, Math.max(1, Math.ceil(2 * Math.cbrt(values.length))));
  const width = Math.max(roundStep((high - low) / wanted), areWhole ? 1 : 0);
  const [first, last] = [Math.floor(low / width), areWhole ? Math.floor(high / width) + 1 : Math.ceil(high / width)];
  return Array.from(
    { length: Math.min(2 * wanted + 2, Math.max(1, last - first)) + 1 },
    (_, at) => (first + at) * width,
  );
}
