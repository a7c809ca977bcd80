import { CalcError, type Span } from "./calc-error";

const EXCEEDED = {
  steps: "This takes too many steps",
  digits: "The number would be too large",
  precision: "The precision is too high",
  items: "The result would be too large",
  calls: "The recursion is too deep",
  nesting: "This is nested too deeply",
};

type Bounded = keyof typeof EXCEEDED;

export function limitError(name: Bounded, limits: Readonly<Record<Bounded, number>>, span?: Span): CalcError {
  const amount = String(limits[name]).replace(/\B(?=(\d{3})+$)/g, ",");
  return new CalcError(`limit-${name}`, `${EXCEEDED[name]}: the \`${name}\` limit is ${amount}`, { span });
}
