import { formula, isFormula, isSymbolic } from "@calc/core/formula";
import { type Calculator, isReal, type Value } from "@calc/core/kit";
import { ON_AMOUNT, ON_ANGLE, ofAngle } from "./arithmetic";
import { amountIn } from "./convert";
import { express, hasUnits, sumOf, termsOf } from "./formulas";
import { findUnit, PREFIXES } from "./names";
import { combine } from "./powers";
import { merged, mergedCautiously } from "./products";
import { isQuantity, type Measure } from "./quantity";
import { compatible } from "./size";

/** Adds each term to the first one that has its dimension. */
export function collected(math: Calculator, terms: readonly Measure[]): Measure[] {
  const sums: Measure[] = [];
  for (const term of terms) {
    const index = sums.findIndex(({ units }) => compatible(math, units, term.units));
    const sum = sums[index];
    if (sum) sums[index] = { amount: math.add(sum.amount, amountIn(math, term, sum.units)), units: sum.units };
    else sums.push(term);
  }
  return sums;
}

/** From the largest to the smallest. Centi is only for meters. */
const AUTORANGE_PREFIXES = [..."YZEPTGMk", "", ..."cmunpfazy"];

/** In `autorange` mode, gives the first unit the largest prefix that leaves the amount at least 1. */
export function autoranged(math: Calculator, measure: Measure): Measure {
  if (!math.modes.autorange) return measure;
  const [first, ...rest] = measure.units;
  const stem = first && findUnit(math, first[0])?.stem;
  if (!first || !stem || first[1] < 0) return measure;
  if (!isReal(measure.amount) || math.equal(measure.amount, 0)) return measure;
  for (const prefix of AUTORANGE_PREFIXES) {
    const unit = findUnit(math, prefix + stem);
    if (unit?.stem !== stem || unit.prefix !== PREFIXES[prefix] || (prefix === "c" && stem !== "m")) continue;
    const units = combine([[prefix + stem, first[1]]], rest);
    const amount = amountIn(math, measure, units);
    if (math.compare(math.abs(amount), 1) >= 0) return { amount, units };
  }
  return measure;
}

/** Evaluates a call whose argument has units, such as `round(1.6 in)` or `sin(30 deg)`. */
function simplifyCall(math: Calculator, operator: string, [first = 0, ...rest]: readonly Value[]): Value | undefined {
  const [measure, ...others] = termsOf(math, first);
  if (!measure || others.length > 0 || measure.units.length === 0) return undefined;
  if (ON_ANGLE.includes(operator)) return ofAngle(math, operator, measure);
  if (!ON_AMOUNT.includes(operator)) return undefined;
  return express(math, { amount: math.apply(operator, measure.amount, ...rest), units: measure.units }, first);
}

const ARITHMETIC = ["add", "sub", "mul", "div", "pow", "neg", "sqrt"];

/** Cancels and combines units, from the inside of a formula outwards. */
export function simplify(math: Calculator, value: Value): Value {
  if (isQuantity(value))
    return express(
      math,
      autoranged(
        math,
        merged(math, value, () => true),
      ),
      value,
    );
  if (!isSymbolic(value) || !hasUnits(math, value)) return value;
  let inner = value;
  if (isFormula(value)) {
    const plain = math.with({ autorange: false });
    const args = value.args.map((argument) => simplify(plain, argument));
    if (ARITHMETIC.includes(value.operator)) inner = formula(value.operator, args);
    else if (args.some(isSymbolic)) return simplifyCall(math, value.operator, args) ?? formula(value.operator, args);
    else
      return math.operators.find(value.operator) ? math.apply(value.operator, ...args) : formula(value.operator, args);
  }
  const terms = termsOf(math, inner).map((term) => mergedCautiously(math, term));
  return sumOf(
    math,
    collected(math, terms).map((term) => autoranged(math, term)),
  );
}
