// @calc/core/plot: plots as data, and drawings of them in text and SVG.
import { definePlugin, defineType } from "@calc/core/kit";
import { numerical } from "@calc/core/numerical";
import { attempt } from "./calculating";
import { drawText } from "./drawing/text";
import { graphOperators } from "./graph";
import { plotOperators } from "./operators";
import { describePlot, type Plot } from "./plot";
import { loadPlot, savePlot } from "./storage";

export { type Figure, figureOf } from "./drawing/figure";
export { drawSvg } from "./drawing/svg";
export { drawText } from "./drawing/text";
export { type Axis, type HeatMap, isPlot, type Plot, type Series } from "./plot";

const plotType = defineType<Plot>({
  name: "plot",
  format: (plot) => `<plot: ${describePlot(plot)}>`,
  draw: drawText,
  save: savePlot,
  load: loadPlot,
});

export const plots = definePlugin({
  name: "plot",
  requires: [numerical],
  types: [plotType],
  operators: [...plotOperators, ...graphOperators, attempt],
});
