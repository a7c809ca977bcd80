// The one conversion behind quantities and formulas.
import { CalcError, type Context, integer, isFloat, isFraction, isInteger, isReal, type Value } from "@calc/core/kit";
import { multiply, quotientFloat, toFloat, toScaled } from "@calc/core/numbers";
import { TableCache } from "./cache";
import { findUnit } from "./names";
import { combine, loneName, type Power, type Powers, powersText, samePowers } from "./powers";
import type { Measure } from "./quantity";
import { compatible, dimensionOf, sizeOf } from "./size";

const GUARD_DIGITS = 10;

function guarded(math: Context): Context {
  return math.with({ precision: math.modes.precision + GUARD_DIGITS });
}

/** `amount` times the size of `units` in base units. Exact amounts and sizes are rounded once at most. */
function scale(math: Context, amount: Value, units: Powers): Value {
  if (units.length === 0) return amount;
  if (units.some(([, power]) => !Number.isInteger(power))) {
    const fine = guarded(math);
    return math.mul(amount, fine.sqrt(scale(fine, 1, combine([], units, 2))));
  }
  const { numerator, denominator, decimal, constants } = sizeOf(math, units);
  const isRational = constants.length === 0;
  if (isRational && numerator === denominator) return amount;
  if (isRational && isFloat(amount) && amount.isFinite()) {
    if (decimal) return multiply(math, amount, decimal);
    const { coefficient, exponent } = toScaled(amount);
    return quotientFloat(math, coefficient * BigInt(numerator), BigInt(denominator), exponent);
  }
  if (!isReal(amount)) return math.mul(amount, scale(math, 1, units));
  const fine = isRational && isInteger(amount) ? math : guarded(math);
  let product = fine.mul(amount, numerator);
  for (const [name, power] of constants) {
    const constant = name === "pi" ? fine.apply("pi") : fine.apply("ln", 10);
    product = fine.mul(product, fine.pow(constant, power));
  }
  return math.div(product, denominator);
}

/** The amount in other units of the same dimension. Temperatures are differences. */
export function amountIn(math: Context, { amount, units }: Measure, target: Powers): Value {
  return scale(math, amount, combine(units, target, -1));
}

const named = (units: Powers): string => (units.length === 0 ? "a plain number" : powersText(units));

/** Refuses units of different dimensions. `action` has `$1` and `$2` for their names. */
export function requireCompatible(math: Context, left: Powers, right: Powers, action: string): void {
  if (samePowers(left, right) || compatible(math, left, right)) return;
  const phrase = action.replace("$1", named(left)).replace("$2", named(right));
  const [first, second] = [left, right].map((units) => named(dimensionOf(math, units)));
  const planck = [...left, ...right].some(([name]) => name === "h");
  throw new CalcError("dimension", `Cannot ${phrase}: their dimensions differ`, {
    suggestion: planck ? "h is the Planck constant; an hour is hr." : `In base units they are ${first} and ${second}.`,
  });
}

/** How far each scale's zero lies above absolute zero, in hundredths of its own degree. */
const ZEROS: Readonly<Record<string, number>> = { dC: 27315, degC: 27315, dF: 45967, degF: 45967 };

const zeros = new TableCache<number>();

export function isTemperature(math: Context, units: Powers): boolean {
  return loneName(units) !== undefined && loneName(dimensionOf(math, units)) === "K";
}

/** The zero of a lone temperature unit's scale, as in `ZEROS`. Any other units have 0. */
export function zeroOf(math: Context, units: Powers): number {
  const name = loneName(units);
  if (name === undefined) return 0;
  return zeros.get(math, name, () => {
    const unit = findUnit(math, name);
    return unit && !unit.prefix && Object.hasOwn(ZEROS, unit.stem) ? (ZEROS[unit.stem] ?? 0) : 0;
  });
}

/** As `amountIn`, but a lone temperature is a point on its scale. */
export function absoluteAmountIn(math: Context, measure: Measure, target: Powers): Value {
  const [from, to] = [zeroOf(math, measure.units), zeroOf(math, target)];
  if (from === to || !isTemperature(math, measure.units) || !isTemperature(math, target))
    return amountIn(math, measure, target);
  // Exact fractions keep 32 degF at exactly 0 degC.
  const exact = guarded(math).with({ fractions: true });
  const absolute = exact.add(exact.mul(measure.amount, 100), from);
  const hundredths = exact.sub(amountIn(exact, { amount: absolute, units: measure.units }, target), to);
  if (!isFraction(hundredths) || isFraction(measure.amount)) return math.div(hundredths, 100);
  return math.div(integer(hundredths.numerator), integer(100n * hundredths.denominator));
}

export const SYSTEMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  base: {},
  si: { g: "kg" },
  mks: { g: "kg" },
  cgs: { m: "cm" },
};

/** In the base units of one of the `SYSTEMS`. */
export function inSystem(math: Context, measure: Measure, system: string): Measure {
  const order = (name: string): number => ["m", "g"].indexOf(name);
  const units = [...dimensionOf(math, measure.units)]
    .sort(([left], [right]) => order(right) - order(left))
    .map(([name, power]): Power => [SYSTEMS[system]?.[name] ?? name, power]);
  return { amount: amountIn(math, measure, units), units };
}

/** Splits an amount over compatible units, largest first. Only the last part is not whole, and zeros are left out. */
export function split(math: Context, measure: Measure, targets: readonly Powers[]): Measure[] {
  const fine = guarded(math).with({ fractions: true });
  const sorted = [...targets].sort((left, right) => fine.compare(1, amountIn(fine, { amount: 1, units: left }, right)));
  const smallest = sorted.at(-1) ?? [];
  if (!isReal(measure.amount)) return [{ amount: amountIn(math, measure, smallest), units: smallest }];
  const total = amountIn(fine, measure, smallest);
  const sign = math.compare(total, 0) < 0 ? -1 : 1;
  // Whole units are counted in the rounded total, so that 1.99999… ft is never shown as 1 ft + 12 in.
  const rounded = math.abs(amountIn(math, measure, smallest));
  let counted: Value = 0;
  const parts = sorted.map((units): Measure => {
    const rest = fine.sub(rounded, counted);
    if (units === smallest) {
      const last = math.equal(rest, 0) ? 0 : fine.sub(fine.abs(total), counted);
      return {
        amount:
          isFraction(last) && !isFraction(rounded) ? toFloat(math, multiply(math, last, sign)) : math.mul(last, sign),
        units,
      };
    }
    const size = amountIn(fine, { amount: 1, units }, smallest);
    const count = fine.apply("idiv", rest, size);
    counted = fine.add(counted, fine.mul(count, size));
    return { amount: math.mul(count, sign), units };
  });
  const shown = parts.filter(({ amount }) => !math.equal(amount, 0));
  return shown.length > 0 ? shown : parts.slice(-1);
}

/** Calc's conversion, which never fails: what the target does not account for is left over as other units. */
export function withRemainder(math: Context, measure: Measure, target: Powers): Measure {
  const name = loneName(target);
  const alike = measure.units.filter(([other]) => name !== undefined && compatible(math, [[other, 1]], target));
  let units: Powers = [];
  if (name !== undefined && alike.length > 0 && !compatible(math, measure.units, target))
    for (const part of measure.units) units = combine(units, [alike.includes(part) ? [name, part[1]] : part]);
  else units = combine(target, dimensionOf(math, combine(measure.units, target, -1)));
  return { amount: amountIn(math, measure, units), units };
}
