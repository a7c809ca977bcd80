// The units that a conversion is asked for.
import { CalcError, type Calculator, isSymbol, type Value } from "@calc/core/kit";
import { TableCache } from "./cache";
import { termsOf } from "./formulas";
import { requireUnit, withHours } from "./names";
import { parseUnits } from "./parse";
import { loneName, type Powers } from "./powers";

/** Checks the names, and opens up one that stands for mixed units, such as `mfi`. */
function expanded(math: Calculator, units: Powers): Powers[] {
  const [definition = ""] = units.map(([name]) => requireUnit(math, name).row[0]);
  const isMixed = loneName(units) !== undefined && definition.includes(" + ");
  return isMixed ? parseUnits(definition).map((term) => term.units) : [units];
}

function refuse(math: Calculator, target: Value): never {
  throw new CalcError("type", `Units such as "km/hr" are needed, but found ${math.format(target)}`);
}

const written = new TableCache<readonly Powers[]>();

/** The units in a string, a formula or a quantity: one product, or several for mixed units. */
export function targetsOf(math: Calculator, target: Value): readonly Powers[] {
  if (typeof target !== "string")
    return termsOf(math, target).flatMap(({ amount, units }) => {
      if (isSymbol(amount)) requireUnit(math, amount.name);
      return math.equal(amount, 1) ? expanded(math, units) : refuse(math, target);
    });
  math.charge(30 * target.length);
  return written.get(math, target, () =>
    parseUnits(withHours(math, target)).flatMap((term) =>
      term.numerator === term.denominator ? expanded(math, term.units) : refuse(math, target),
    ),
  );
}

export function unitsOf(math: Calculator, target: Value): Powers {
  const [units = [], ...more] = targetsOf(math, target);
  if (more.length > 0) throw new CalcError("type", `One unit is needed, but ${math.format(target)} is a sum of units`);
  return units;
}
