import { isExact, sign } from "../numbers/compare";
import { float, toFloat } from "../numbers/float";
import { toNumber } from "../numbers/whole";
import type { Context } from "../values/context";
import { isFloat, isInteger, type Numeric, type Real } from "../values/value";
import { pole } from "./bridge";
import { unary } from "./unary";

function isWhole(x: Numeric): x is Real {
  return isInteger(x) || (isFloat(x) && x.isInteger());
}

const outline = (x: number): number => (x === Infinity ? x : NaN);

export function gamma(math: Context, x: Numeric): Numeric {
  if (!isWhole(x)) return unary(math, "gamma", outline, x);
  if (sign(x) <= 0) return pole(math, "gamma", [x]);
  if (isExact(x)) return math.apply("fact", math.sub(x, 1)) as Real;
  // A factorial that is short enough may lie on a rounding boundary.
  const n = toNumber(x);
  return n < math.modes.precision + 30
    ? toFloat(math, math.apply("fact", n - 1) as Real)
    : unary(math, "gamma", outline, x);
}

export function logGamma(math: Context, x: Real): Numeric {
  if (isWhole(x) && sign(x) <= 0) return pole(math, "lgamma", [x]);
  if (isWhole(x) && toNumber(x) <= 2) return isExact(x) ? 0 : float(0);
  return unary(math, "lgamma", outline, x);
}
