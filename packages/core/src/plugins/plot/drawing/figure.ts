// What a chart library needs besides the plot itself, so that its picture agrees with the others.
import { describePlot, type Plot, type Range, spaced } from "../plot";
import { heatColour, seriesColour } from "./colours";
import { Frame } from "./frame";
import { numberText } from "./scale";

/** Plain data, which can be sent from a worker. */
export interface Figure {
  readonly plot: Plot;
  readonly description: string;
  /** The ranges to show at first. */
  readonly x: Range;
  readonly y: Range;
  /** One for each series. */
  readonly colours: readonly string[];
  /** The heat map's cells, in the units of the axes. */
  readonly cells: readonly { readonly x: Range; readonly y: Range; readonly value: number; readonly colour: string }[];
  /** The heat map's scale of colours, from its low end to its high end. */
  readonly key: { readonly low: string; readonly high: string; readonly colours: readonly string[] } | undefined;
}

export function figureOf(plot: Plot): Figure {
  const frame = new Frame(plot);
  const { x, y, z } = frame;
  return {
    plot,
    description: describePlot(plot),
    x: x.range,
    y: y.range,
    colours: plot.series.map((_, index) => seriesColour(index)),
    cells: frame.cells().map(({ left, right, bottom, top, value, level }) => ({
      x: [x.valueAt(left), x.valueAt(right)],
      y: [y.valueAt(bottom), y.valueAt(top)],
      value,
      colour: heatColour(level),
    })),
    key: plot.heat && {
      low: numberText(z.range[0], 3),
      high: numberText(z.range[1], 3),
      colours: spaced([0, 1], 9).map(heatColour),
    },
  };
}
