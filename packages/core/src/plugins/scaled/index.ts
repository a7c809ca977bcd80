// @calc/core/scaled: decimals with a fixed number of places, and all else that dc and bc have in common.
import { definePlugin, type Handler } from "@calc/core/kit";
import { conversionCost, digitCount, fromScaled } from "@calc/core/numbers";
import { isScaled, scaledType } from "./number";
import { operators } from "./operators";
import { printModes } from "./printer";
import { tableType } from "./table";

/** To the operators of other syntaxes, a scaled decimal is the float of the same value. */
const asFloats: Handler = (math, { operator, results }, values) => {
  if (results !== 1) return undefined;
  const floats = values.map((x) => {
    if (!isScaled(x)) return x;
    math.charge(conversionCost(digitCount(x.units)));
    return fromScaled({ coefficient: x.units, exponent: -x.scale });
  });
  return math.apply(operator.name, ...floats);
};

export const scaled = definePlugin({
  name: "scaled",
  types: [scaledType, tableType],
  operators,
  modes: printModes,
  fallbacks: { scaled: asFloats },
});

export * as arithmetic from "./arithmetic";
export { decodeBytes } from "./bytes";
export { Emitter, type Rules } from "./emitter";
export { highlighted } from "./highlight";
export { askOnce } from "./input";
export { count, type Fixed, fixed, type Scaled, truncated, unpack, VOID } from "./number";
export * as printer from "./printer";
export { drawBelow, LARGEST_RANDOM } from "./random";
export { asOutputBase, currentScale, LARGEST_OUTPUT_BASE, outputBase } from "./settings";
export * as tables from "./table";
