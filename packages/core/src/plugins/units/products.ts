// Products and powers of measures.
import type { Context, Value } from "@calc/core/kit";
import { amountIn, inSystem } from "./convert";
import { requireUnit } from "./names";
import { combine, type Power, type Powers } from "./powers";
import type { Measure } from "./quantity";
import { compatible, dimensionOf } from "./size";

/** Whether two units that meet in a product become one. */
type Merge = (left: Power, right: Power) => boolean;

/** Rewrites each unit in terms of an earlier one that it merges with. If all dimensions cancel, so do the units. */
export function merged(math: Context, measure: Measure, merges: Merge): Measure {
  let units: Powers = [];
  math.charge(10 * measure.units.length ** 2);
  if (measure.units.length < 2 || dimensionOf(math, measure.units).length > 0)
    for (const part of measure.units) {
      const earlier = units.find((other) => merges(other, part) && compatible(math, [[other[0], 1]], [[part[0], 1]]));
      units = combine(units, [[(earlier ?? part)[0], part[1]]]);
    }
  return { amount: amountIn(math, measure, units), units };
}

/** Calc's rule: units that differ only in their prefix become one, and others merge across the fraction bar. */
export function mergedCautiously(math: Context, measure: Measure): Measure {
  math.charge(50 * measure.units.length ** 2);
  const stemOf = (name: string): string => requireUnit(math, name).stem;
  // The one that Calc writes last stays: it sorts each side of the bar by name.
  const written = measure.units.toSorted(([a, p], [b, q]) => Math.sign(q) - Math.sign(p) || (a < b ? -1 : 1));
  const lastLike = (name: string): string => written.findLast(([other]) => stemOf(other) === stemOf(name))?.[0] ?? name;
  const units = combine(
    [],
    measure.units.map(([name, power]): Power => [lastLike(name), power]),
  );
  return merged(math, { amount: amountIn(math, measure, units), units }, (left, right) => left[1] * right[1] < 0);
}

/** The units raised to a power, if every power that results is a multiple of `halves` halves. */
function raisedUnits(math: Context, units: Powers, exponent: Value, halves: number): Powers | undefined {
  let result: Powers = [];
  for (const [name, power] of units) {
    // A few digits are dropped, so that a float such as 0.333… counts as the third that it stands for.
    const doubled = math.with({ precision: Math.max(3, math.modes.precision - 2) }).mul(2 * power, exponent);
    const whole = math.apply("round", doubled);
    if (typeof whole !== "number" || whole % halves !== 0 || !math.equal(whole, doubled)) return undefined;
    result = combine(result, [[name, whole / 2]]);
  }
  return result;
}

/** A measure raised to a real power. Units that have no such root are reduced to base units, if those have. */
export function raised(math: Context, measure: Measure, exponent: Value): Measure | undefined {
  const attempt = ({ amount, units }: Measure, halves: number): Measure | undefined => {
    const result = raisedUnits(math, units, exponent, halves);
    return result && { amount: math.pow(amount, exponent), units: result };
  };
  return attempt(measure, 2) ?? attempt(inSystem(math, measure, "si"), 2) ?? attempt(measure, 1);
}
