import type { Machine, Value } from "@calc/core/kit";
import { arithmetic, drawBelow, truncated } from "@calc/core/scaled";
import { defineFunctions, natural, size } from "./define";

function fraction(machine: Machine, wanted: Value): Value {
  const places = size(machine, wanted);
  return arithmetic.movePoint(machine, drawBelow(machine, arithmetic.movePoint(machine, 1, places)), -places);
}

function between(machine: Machine, first: Value, second: Value): Value {
  const [a, b] = [truncated(machine, first), truncated(machine, second)];
  const [low, high] = a < b ? [a, b] : [b, a];
  return low + BigInt(drawBelow(machine, high - low + 1n));
}

export const randomFunctions = defineFunctions({
  "frand(places)": fraction,
  "ifrand(bound, places)": (machine, bound, places) =>
    arithmetic.add(machine, drawBelow(machine, natural(machine, bound)), fraction(machine, places)),
  "i2rand(a, b)": between,
  "srand(x)": (machine, x) => (drawBelow(machine, 2) === 1 ? arithmetic.negate(machine, x) : x),
  "brand()": (machine) => drawBelow(machine, 2),
});
