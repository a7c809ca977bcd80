// All that is loaded after the first calculation.
import { plugins as corePlugins } from "@calc/core/all";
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
