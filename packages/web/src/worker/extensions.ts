// All that is loaded after the first calculation.
import { CalcError, createEngine, type Engine, type State } from "@calc/core";
import { plugins as corePlugins } from "@calc/core/all";
import { isPlot, type Plot } from "@calc/core/plot";
import { keys } from "@calc/macros";

export { mathml } from "@calc/core/languages";
export { drawSvg, figureOf, isPlot } from "@calc/core/plot";
export { marked } from "@calc/core/selections";
export {
  CALC_MODES,
  effectOf,
  macrosIn,
  namedMacro,
  parseMacro,
  pendingOf,
  press,
  removeMacro,
  setMacro,
  stepsOf,
  trailOf,
  writeMacro,
} from "@calc/macros";

export const plugins = [...corePlugins, keys];

/** Zooming cannot be interrupted, so it has a budget. It has no host either. */
const ZOOM_STEPS = 20_000_000;
let sampler: Engine | undefined;

export function zoomed(state: State, plot: Plot, x: readonly number[], y: readonly number[]): Plot | undefined {
  sampler ??= createEngine({ plugins, limits: { steps: ZOOM_STEPS } });
  try {
    const result = sampler.compile("zoom:c", { state: sampler.cancel(state) }).evaluate({}, [plot, x, y]);
    return isPlot(result) ? result : undefined;
  } catch (error) {
    if (error instanceof CalcError) return undefined;
    throw error;
  }
}
