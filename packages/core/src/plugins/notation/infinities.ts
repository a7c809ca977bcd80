import { isReal, type Plugin } from "@calc/core/kit";
import { isFiniteNumber, isZero, NAN, sign } from "@calc/core/numbers";

const ROUNDINGS = ["floor", "ceil", "round", "trunc", "roundeven", "roundup"];

/** An infinity has no nearest integer. Calc leaves it as it is. */
export const keepInfinite: NonNullable<Plugin["recover"]> = (math, { operator: { name } }, [x = 0, y = 1]) => {
  if (math.modes.notation !== "calc" || !isReal(x) || !isReal(y) || isFiniteNumber(x)) return undefined;
  if (name === "idiv") return isZero(y) ? NAN : math.div(x, y);
  if (name === "isqrt") return sign(x) > 0 ? x : NAN;
  return ROUNDINGS.includes(name) ? x : undefined;
};
