// In Calc's notation a value with units is a formula, in which some variables happen to name units.
import { argumentsOf, formula, isFormula, isSymbolic } from "@calc/core/formula";
import { type Calculator, isFraction, isReal, isSymbol, isVector, symbol, type Value, vector } from "@calc/core/kit";
import { toFloat } from "@calc/core/numbers";
import { findUnit } from "./names";
import { aboveAndBelow, combine, type Powers } from "./powers";
import { raised } from "./products";
import { isAmount, isQuantity, type Measure, quantity } from "./quantity";

export function hasUnits(math: Calculator, value: Value): boolean {
  math.charge(20);
  if (isSymbol(value)) return findUnit(math, value.name) !== undefined;
  const parts = isFormula(value) ? value.args : isVector(value) ? value.items : [];
  return isQuantity(value) || parts.some((part) => hasUnits(math, part));
}

/** Separates the units that are factors of a value from all the rest. */
function separate(math: Calculator, value: Value): Measure {
  if (isQuantity(value)) return value;
  const whole = { amount: value, units: [] };
  if (!hasUnits(math, value)) return whole;
  if (isSymbol(value)) return { amount: 1, units: [[value.name, 1]] };
  if (!isFormula(value)) return whole;
  const { operator, args } = value;
  const [first = 1, second] = args;
  if (operator === "mul" || operator === "div")
    return args
      .map((factor) => separate(math, factor))
      .reduce((x, y) => ({
        amount: y.amount === 1 ? x.amount : math[operator](x.amount, y.amount),
        units: combine(x.units, y.units, operator === "mul" ? 1 : -1),
      }));
  if (operator === "pow" && isReal(second)) return raised(math, separate(math, first), second) ?? whole;
  if (operator === "sqrt") return raised(math, separate(math, first), math.div(1, 2)) ?? whole;
  if (operator !== "neg") return whole;
  const { amount, units } = separate(math, first);
  return { amount: math.neg(amount), units };
}

/** The terms of a sum, with their signs. */
export function termsOf(math: Calculator, value: Value): Measure[] {
  const [left, right] = argumentsOf(value, "sub") ?? [];
  if (left !== undefined && right !== undefined) {
    const negated = termsOf(math, right).map(({ amount, units }) => ({ amount: math.neg(amount), units }));
    return [...termsOf(math, left), ...negated];
  }
  const terms = argumentsOf(value, "add")?.flatMap((term) => termsOf(math, term));
  if (terms) return terms;
  const measure = separate(math, value);
  const isSum = argumentsOf(measure.amount, "add") ?? argumentsOf(measure.amount, "sub");
  if (!isSum || !hasUnits(math, measure.amount)) return [measure];
  return termsOf(math, measure.amount).map(({ amount, units }) => ({ amount, units: combine(units, measure.units) }));
}

function productOf(factors: readonly Value[]): Value {
  return factors.length === 0 ? 1 : factors.reduceRight((product, factor) => formula("mul", [factor, product]));
}

function factorsOf(math: Calculator, units: Powers): Value[] {
  return units.map(([name, power]) =>
    power === 1 ? symbol(name) : formula("pow", [symbol(name), math.div(2 * power, 2)]),
  );
}

function asFormula(math: Calculator, measure: Measure): Value {
  const [above, below] = aboveAndBelow(measure.units);
  // Algebra keeps the 100:3 of `100 km / 3` exact, and a conversion would turn that into a very long fraction.
  const amount = isFraction(measure.amount) && !math.modes.fractions ? toFloat(math, measure.amount) : measure.amount;
  const numerator = productOf([...(amount === 1 ? [] : [amount]), ...factorsOf(math, above)]);
  return below.length === 0 ? numerator : formula("div", [numerator, productOf(factorsOf(math, below))]);
}

/** Writes a measure as a formula if `like` is one or the notation is Calc's, and otherwise as a quantity. */
export function express(math: Calculator, measure: Measure, like: Value = 1): Value {
  const notation = isQuantity(like) ? "plain" : (math.modes.notation ?? "plain");
  if (isSymbolic(like) || notation !== "plain") return asFormula(math, measure);
  return isAmount(measure.amount) ? quantity(measure) : math.mul(measure.amount, quantity({ ...measure, amount: 1 }));
}

/** The sum of terms as a formula, in the order given. */
export function sumOf(math: Calculator, [first, ...rest]: readonly Measure[]): Value {
  return rest.reduce(
    (sum, { amount, units }) =>
      isReal(amount) && math.compare(amount, 0) < 0
        ? formula("sub", [sum, asFormula(math, { amount: math.neg(amount), units })])
        : formula("add", [sum, asFormula(math, { amount, units })]),
    first ? asFormula(math, first) : 0,
  );
}

/** Applies `change` to each item of a vector and each side of an equation, or else to the value itself. */
export function throughout(value: Value, change: (value: Value) => Value): Value {
  if (isVector(value)) return vector(value.items.map((item) => throughout(item, change)));
  const sides = argumentsOf(value, "eq");
  return sides ? formula("eq", sides.map(change)) : change(value);
}
