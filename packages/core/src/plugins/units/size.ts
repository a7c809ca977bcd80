// The exact size of a unit, in base units.
import { CalcError, type Context, type Float, type Integer, integer } from "@calc/core/kit";
import { fromScaled } from "@calc/core/numbers";
import { isCustomized, TableCache } from "./cache";
import { isBase, requireUnit } from "./names";
import { parseUnits } from "./parse";
import { combine, type Powers } from "./powers";
import { digitsOf, ONE, type Term, times } from "./term";

/** Irrational factors are carried like base units, so that they cancel exactly: a circle is 360 degrees. */
export function isConstant(name: string): boolean {
  return name === "pi" || name === "ln10";
}

const LONGEST_CHAIN = 100;
const STEPS_TO_DERIVE = 1000;

const names = new TableCache<Term>();

function sizeOfName(math: Context, name: string, chain: readonly string[]): Term {
  return isConstant(name) ? { ...ONE, units: [[name, 1]] } : names.get(math, name, () => derive(math, name, chain));
}

function derive(math: Context, name: string, chain: readonly string[]): Term {
  const unit = requireUnit(math, name);
  const [definition] = unit.row;
  if (isCustomized(math)) math.charge(STEPS_TO_DERIVE + 50 * definition.length);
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

/** Charges for work on these units, whose exact size grows with their powers, and returns their key in a cache. */
function chargedKey(math: Context, units: Powers): string {
  let key = "";
  for (const [name, power] of units) {
    math.charge(20 * Math.ceil(Math.abs(power)));
    key += `${name} ${power} `;
  }
  return key;
}

/** A ratio times any powers of the constants. */
export interface Size {
  readonly numerator: Integer;
  readonly denominator: Integer;
  /** The ratio, if it is a terminating decimal. Multiplying by that is quicker than dividing. */
  readonly decimal: Float | undefined;
  readonly constants: Powers;
}

function finish(term: Term): Size {
  const places = Math.ceil(digitsOf(term) / Math.log10(2));
  const scaled = term.numerator * 10n ** BigInt(places);
  const terminates = scaled % term.denominator === 0n;
  return {
    numerator: integer(term.numerator),
    denominator: integer(term.denominator),
    decimal: terminates ? fromScaled({ coefficient: scaled / term.denominator, exponent: -places }) : undefined,
    constants: term.units.filter(([name]) => isConstant(name)),
  };
}

const sizes = new TableCache<Size>();

/** The size of a product of whole powers. */
export function sizeOf(math: Context, units: Powers): Size {
  return sizes.get(math, chargedKey(math, units), () =>
    finish(units.reduce((size, [name, power]) => times(size, sizeOfName(math, name, []), power), ONE)),
  );
}

const dimensions = new TableCache<Powers>();

/** The base units of a product. */
export function dimensionOf(math: Context, units: Powers): Powers {
  return dimensions.get(math, chargedKey(math, units), () =>
    units
      .reduce<Powers>((dimension, [name, power]) => combine(dimension, sizeOfName(math, name, []).units, power), [])
      .filter(([name]) => !isConstant(name)),
  );
}

export function compatible(math: Context, left: Powers, right: Powers): boolean {
  return dimensionOf(math, combine(left, right, -1)).length === 0;
}
