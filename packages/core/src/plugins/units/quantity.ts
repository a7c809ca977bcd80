import { type Boxed, type Calculator, defineType, guard, typeOf, type Value } from "@calc/core/kit";
import { parseUnits } from "./parse";
import { type Powers, powersText } from "./powers";

/** An amount of some units, whether it came from a quantity or from a formula. */
export interface Measure {
  readonly amount: Value;
  readonly units: Powers;
}

/** Its units are never empty. */
export interface Quantity extends Boxed, Measure {
  readonly type: "quantity";
  /** The same value in mixed units, such as feet and inches. It is only for display. */
  readonly parts?: readonly Quantity[];
}

declare module "@calc/core/kit" {
  interface Kinds {
    quantity: Quantity;
  }
}

export const isQuantity = guard<Quantity>("quantity");

const AMOUNTS = ["integer", "fraction", "float", "complex", "polar", "error-form", "interval"];

/** Whether a quantity can be made of this value. */
export function isAmount(value: Value): boolean {
  return AMOUNTS.includes(typeOf(value));
}

/** A quantity, or the bare amount if there are no units. */
export function quantity({ amount, units }: Measure): Value {
  if (units.length === 0) return amount;
  const result: Quantity = { type: "quantity", amount, units };
  return result;
}

/** The sum of `parts`, shown as that sum. */
export function mixed(total: Measure, parts: readonly Measure[]): Quantity {
  const shown = parts.map(quantity).filter(isQuantity);
  return { type: "quantity", amount: total.amount, units: total.units, parts: shown };
}

function format(value: Quantity, math: Calculator): string {
  if (value.parts) return value.parts.map((part) => format(part, math)).reduce(joinParts);
  const amount = math.format(value.amount);
  const units = powersText(value.units);
  if (math.modes.notation === "calc") return `${amount} ${units}`;
  return /^-?[\d.,/]+(e[-+]?\d+)?$/.test(amount) ? `${amount}_${units}` : `(${amount})_${units}`;
}

function joinParts(text: string, part: string): string {
  return part.startsWith("-") ? text + part : `${text}+${part}`;
}

function load([amount, text, ...parts]: readonly Value[]): Quantity | undefined {
  if (amount === undefined || !isAmount(amount) || typeof text !== "string") return undefined;
  const [term, ...more] = parseUnits(text);
  if (!term || more.length > 0 || term.units.length === 0 || term.numerator !== term.denominator) return undefined;
  if (!parts.every(isQuantity)) return undefined;
  const total = { amount, units: term.units };
  return parts.length > 0 ? mixed(total, parts) : { type: "quantity", ...total };
}

export const quantityType = defineType<Quantity>({
  name: "quantity",
  rank: 50,
  format,
  save: ({ amount, units, parts = [] }) => [amount, powersText(units), ...parts],
  load,
});
