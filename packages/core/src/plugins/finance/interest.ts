// The relation between a rate, a number of periods, a payment and a present value. Money received is not negated.
import type { Calculator, Value } from "@calc/core/kit";
import { isZero } from "@calc/core/numbers";

/** When in each period a payment is made. */
export type Timing = "end" | "beginning";

/** What 1 grows to. */
export function growth(math: Calculator, rate: Value, periods: Value): Value {
  return math.pow(math.add(1, rate), periods);
}

/** What a payment is worth at the end of its period. */
export function atPeriodEnd(math: Calculator, timing: Timing, rate: Value, payment: Value): Value {
  return timing === "end" ? payment : math.mul(payment, math.add(1, rate));
}

/** What a payment of 1 in each period has grown to after the last. */
export function accumulation(math: Calculator, timing: Timing, rate: Value, periods: Value): Value {
  if (isZero(rate)) return periods;
  return atPeriodEnd(math, timing, rate, math.div(math.sub(growth(math, rate, periods), 1), rate));
}

/** What a payment of 1 in each period is worth before the first. */
export function annuity(math: Calculator, timing: Timing, rate: Value, periods: Value): Value {
  return math.neg(accumulation(math, timing, rate, math.neg(periods)));
}

export function discounted(math: Calculator, rate: Value, periods: Value, amount: Value): Value {
  return isZero(amount) ? amount : math.div(amount, growth(math, rate, periods));
}

/** Adds a lump sum, if there is one: a plain zero need not have the payments' units. */
export function withLump(math: Calculator, value: Value, lump: Value): Value {
  return isZero(lump) ? value : math.add(value, lump);
}

export function presentValue(
  math: Calculator,
  timing: Timing,
  rate: Value,
  periods: Value,
  payment: Value,
  lump: Value,
): Value {
  return withLump(math, math.mul(annuity(math, timing, rate, periods), payment), discounted(math, rate, periods, lump));
}

/** By Horner's rule. */
export function netPresentValue(math: Calculator, timing: Timing, rate: Value, flows: readonly Value[]): Value {
  const factor = math.add(1, rate);
  const atEnd = flows.reduceRight((later: Value, flow) => math.div(math.add(flow, later), factor), 0);
  return atPeriodEnd(math, timing, rate, atEnd);
}
