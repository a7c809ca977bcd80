// The operators that convert values and take them apart.
import { isSymbolic } from "@calc/core/formula";
import { CalcError, type Calculator, defineOperator, isReal, isSymbol, type Value } from "@calc/core/kit";
import {
  absoluteAmountIn,
  amountIn,
  inSystem,
  isTemperature,
  requireCompatible,
  SYSTEMS,
  split,
  withRemainder,
} from "./convert";
import { express, hasUnits, sumOf, termsOf, throughout } from "./formulas";
import { type Powers, powersText } from "./powers";
import { isAmount, isQuantity, type Measure, mixed, quantity } from "./quantity";
import { autoranged, collected, simplify } from "./simplify";
import { compatible } from "./size";
import { targetsOf, unitsOf } from "./targets";

type Conversion = (math: Calculator, measure: Measure, target: Powers) => Measure;

const strictly: Conversion = (math, measure, units) => {
  requireCompatible(math, measure.units, units, "convert $1 to $2");
  return { amount: absoluteAmountIn(math, measure, units), units };
};

const asDifference: Conversion = (math, measure, units) => {
  requireCompatible(math, measure.units, units, "convert $1 to $2");
  return withRemainder(math, measure, units);
};

const asTemperature: Conversion = (math, measure, units) => {
  for (const side of [measure.units, units])
    if (!isTemperature(math, side))
      throw new CalcError("dimension", `A unit of temperature is needed, but found ${powersText(side) || "none"}`);
  return strictly(math, measure, units);
};

function toMixed(math: Calculator, value: Value, measure: Measure, targets: readonly Powers[]): Value {
  for (const units of targets) requireCompatible(math, measure.units, units, "convert $1 to $2");
  const parts = split(math, measure, targets);
  if (isSymbolic(value)) return sumOf(math, parts);
  const units = parts.at(-1)?.units ?? [];
  const total = { amount: amountIn(math, measure, units), units };
  return parts.length > 1 ? mixed(total, parts) : express(math, total, value);
}

/** Rewrites each term of a value, and keeps the value's own form: quantity or formula. */
function eachTerm(math: Calculator, value: Value, change: (term: Measure) => Measure): Value {
  if (isQuantity(value)) return quantity(change(value));
  const given = termsOf(math, value);
  // Adding last spares a rounding, but a sum of temperatures must move to another scale's zero only once.
  const isAbsolute = given.some(({ units }) => isTemperature(math, units));
  const terms = collected(math, (isAbsolute ? collected(math, given) : given).map(change));
  return terms.length === 1 && terms[0] ? express(math, terms[0], value) : sumOf(math, terms);
}

function convert(math: Calculator, whole: Value, target: Value, conversion: Conversion): Value {
  const system = isSymbol(target) ? target.name : target;
  if (typeof system === "string" && Object.hasOwn(SYSTEMS, system))
    return throughout(whole, (value) => eachTerm(math, value, (term) => inSystem(math, term, system)));
  const targets = targetsOf(math, target);
  return throughout(whole, (value) => {
    if (!isQuantity(value) && !isSymbolic(value) && !isAmount(value))
      throw new CalcError("type", `A value with units is needed, but found ${math.format(value)}`);
    const [only = [], ...more] = targets;
    if (more.length === 0) return eachTerm(math, value, (term) => autoranged(math, conversion(math, term, only)));
    const [measure, other] = collected(math, termsOf(math, value));
    if (measure && other) requireCompatible(math, measure.units, other.units, "add $1 and $2");
    return toMixed(math, value, measure ?? { amount: 0, units: only }, targets);
  });
}

function removeUnits(math: Calculator, whole: Value): Value {
  const amountOf = (value: Value): Value =>
    termsOf(math, value)
      .map(({ amount }) => amount)
      .reduce((x, y) => math.add(x, y));
  return throughout(whole, amountOf);
}

/** With `from`, the value is a bare number in those units, and so is the result. */
function converter(conversion: Conversion) {
  return (math: Calculator, value: Value, target: Value, from?: Value): Value => {
    if (from === undefined) return convert(math, value, target, conversion);
    const units = unitsOf(math, from);
    const given = throughout(value, (amount) => express(math, { amount, units }));
    const result = convert(math, given, target, conversion);
    const [first = [], ...more] =
      isSymbol(target) && Object.hasOwn(SYSTEMS, target.name) ? [] : targetsOf(math, target);
    return units.length > 0 && more.length === 0 && compatible(math, units, first) ? removeUnits(math, result) : result;
  };
}

/** A bare number that is converted to an angle is an angle in the current mode. */
function to(math: Calculator, value: Value, target: Value): Value {
  const isAngle = isReal(value) && compatible(math, targetsOf(math, target)[0] ?? [], [["rad", 1]]);
  const given = isAngle ? express(math, { amount: value, units: [[math.modes.degrees ? "deg" : "rad", 1]] }) : value;
  return convert(math, given, target, strictly);
}

export const conversionOperators = [
  defineOperator({
    name: "to",
    effect: "value units -- converted",
    summary: "Converts to other units, to mixed units, or to si, cgs or base. A lone temperature converts absolutely.",
    examples: {
      '43_mi/hr "km/hr" to': "69.201792_km/hr",
      '100_degC "degF" to': "212_degF",
      '30.5_in "ft+in" to': "2_ft+6.5_in",
      '3_N "cgs" to': "300000_g*cm/s^2",
    },
    run: to,
  }),
  defineOperator({
    name: "convert_units",
    effect: "value units from? -- converted",
    summary: "Converts as far as the units allow, and keeps those left over. Temperatures are differences.",
    examples: { '10_degC "degF" convert_units': "18_degF", '980_cm/s^2 "m" convert_units': "9.8_m/s^2" },
    run: converter(withRemainder),
  }),
  defineOperator({
    name: "convert_difference",
    effect: "value units from? -- converted",
    summary: "Converts to units of the same dimension. Temperatures are differences.",
    examples: { '9_degF "K" convert_difference': "5_K" },
    run: converter(asDifference),
  }),
  defineOperator({
    name: "convert_temperature",
    effect: "value units from? -- converted",
    summary: "Converts a temperature from one scale to another.",
    examples: { '10_degC "degF" convert_temperature': "50_degF" },
    run: converter(asTemperature),
  }),
  defineOperator({
    name: "base_units",
    effect: "value -- converted",
    summary: "Converts to base units, with the gram for mass.",
    examples: { "3_N base_units": "3000_g*m/s^2" },
    run: (math, value) => convert(math, value, "base", withRemainder),
  }),
  defineOperator({
    name: "simplify_units",
    names: { calc: "usimplify" },
    effect: "value -- simplified",
    summary: "Cancels and combines compatible units.",
    examples: { "2_km*m simplify_units": "0.002_km^2" },
    run(math, value) {
      const simplified = throughout(value, (part) => simplify(math, part));
      const hasRules = math.variable("UnitSimpRules") !== undefined && math.operators.find("rewrite:stored");
      return hasRules ? math.apply("rewrite:stored", simplified, "UnitSimpRules") : simplified;
    },
  }),
  defineOperator({
    name: "remove_units",
    effect: "value -- amount",
    summary: "The amount without its units.",
    examples: { "9.8_m/s^2 remove_units": "9.8" },
    run: removeUnits,
  }),
  defineOperator({
    name: "extract_units",
    effect: "value -- units",
    summary: "The units without their amount.",
    examples: { "9.8_m/s^2 extract_units": "1_m/s^2" },
    run: (math, whole) =>
      throughout(whole, (value) => {
        const [term, ...others] = termsOf(math, value);
        return term && others.length === 0 ? express(math, { amount: 1, units: term.units }, value) : 1;
      }),
  }),
  defineOperator({
    name: "with_units",
    effect: "value units -- quantity",
    summary: "Gives units to a plain number, or converts a value that has some.",
    examples: { '30 "in" with_units': "30_in", '30_in "ft" with_units': "2.5_ft" },
    run: (math, value, target) =>
      hasUnits(math, value)
        ? convert(math, value, target, withRemainder)
        : throughout(value, (amount) => express(math, { amount, units: unitsOf(math, target) })),
  }),
  defineOperator({
    name: "has_units",
    effect: "value -- boolean",
    summary: "Whether a value has any units.",
    examples: { "3_m has_units": "true", "3 has_units": "false" },
    run: hasUnits,
  }),
];
