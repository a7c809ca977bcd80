// The exact size of a unit, in base units.
import { CalcError, type Context } from "@calc/core/kit";
import { CUSTOMIZED, isBase, requireUnit } from "./names";
import { parseUnits } from "./parse";
import { combine, type Powers, samePowers } from "./powers";
import { digitsOf, ONE, type Term, times } from "./term";

/** Irrational factors are carried like base units, so that they cancel exactly: a circle is 360 degrees. */
export function isConstant(name: string): boolean {
  return name === "pi" || name === "ln10";
}

const LONGEST_CHAIN = 100;
const STEPS_TO_DERIVE = 1000;
const STEPS_TO_MULTIPLY = 20;

/** Sizes that follow from the table alone. They are the same for every engine. */
const standardSizes = new Map<string, Term>();

function sizeOfName(math: Context, name: string, chain: readonly string[]): Term {
  if (isConstant(name)) return { ...ONE, units: [[name, 1]] };
  if (math.variable(CUSTOMIZED) !== undefined) return derive(math, name, chain, math);
  let size = standardSizes.get(name);
  if (!size) {
    // What a run is charged must not depend on what earlier runs left in the cache.
    size = derive(math, name, chain);
    standardSizes.set(name, size);
  }
  return size;
}

function derive(math: Context, name: string, chain: readonly string[], meter?: Context): Term {
  const unit = requireUnit(math, name);
  const [definition] = unit.row;
  meter?.charge(STEPS_TO_DERIVE + 50 * definition.length);
  const [multiplier = ONE] = unit.prefix ? parseUnits(unit.prefix[0]) : [];
  if (isBase(unit)) return { ...multiplier, units: [[unit.stem, 1]] };
  if (chain.includes(unit.stem) || chain.length > LONGEST_CHAIN)
    throw new CalcError("domain", `The unit ${name} is defined in terms of itself, or through too many others`);
  const [term = ONE, ...more] = parseUnits(definition);
  if (more.length > 0)
    throw new CalcError("domain", `${name} stands for ${definition}, so a value can only be converted to it`);
  const inner = [...chain, unit.stem];
  const start = times(multiplier, { ...term, units: [] });
  return term.units.reduce((size, [part, power]) => times(size, sizeOfName(math, part, inner), power), start);
}

/** The size of a product of whole powers. */
export function sizeOf(math: Context, units: Powers): Term {
  let size = ONE;
  for (const [name, power] of units) {
    size = times(size, sizeOfName(math, name, []), power);
    math.charge(STEPS_TO_MULTIPLY + 2 * Math.ceil(digitsOf(size)));
  }
  return size;
}

/** The base units of a product. */
export function dimensionOf(math: Context, units: Powers): Powers {
  math.charge(STEPS_TO_MULTIPLY * units.length);
  let dimension: Powers = [];
  for (const [name, power] of units) dimension = combine(dimension, sizeOfName(math, name, []).units, power);
  return dimension.filter(([name]) => !isConstant(name));
}

export function compatible(math: Context, left: Powers, right: Powers): boolean {
  return samePowers(dimensionOf(math, left), dimensionOf(math, right));
}
