import { type Calculator, limitError, type Value } from "@calc/core/kit";

/**
 * Arithmetic on values in canonical form, which all of this plug-in's algorithms take and return:
 *
 * - `add` has two or more terms, none a sum and no two alike. They keep their order, and a number comes last.
 * - `mul` has two or more factors, none a product and no two with one base. They are sorted, and a number comes first.
 * - There is no `sub`, `neg`, `div`, `sqrt` or `exp`: they are written with `add`, `mul` and `pow`.
 *
 * `read` brings a value into this form, and `present` writes it as a person would.
 */
export interface Algebra {
  /** Calculates in the user's modes. */
  readonly math: Calculator;
  /** Calculates with coefficients: quotients are exact, and results are never formulas. */
  readonly numbers: Calculator;
  /** Whether `sqrt(2)` and `ln(3)` stay as they are. */
  readonly symbolic: boolean;
  /** Whether dividing two integers gives a fraction. */
  readonly fractions: boolean;
  /** Whether `1 / 0` stays unevaluated, as in Calc, instead of being an error. */
  readonly tolerant: boolean;
  /** The same algebra with nothing rounded and nothing tolerated, for the inner steps of an algorithm. */
  readonly exact: Algebra;

  read(value: Value): Value;
  /** A result of the exact algebra in the user's modes. Its irrational numbers are worked out with guard digits. */
  adopt(value: Value): Value;
  sum(terms: readonly Value[]): Value;
  product(factors: readonly Value[]): Value;
  add(...terms: Value[]): Value;
  mul(...factors: Value[]): Value;
  sub(x: Value, y: Value): Value;
  div(x: Value, y: Value): Value;
  neg(x: Value): Value;
  pow(base: Value, exponent: Value): Value;
  sqrt(x: Value): Value;
  /** Any operator, with its default simplifications. */
  call(operator: string, ...args: Value[]): Value;
  /** A formula or vector with its parts replaced. Any other value is returned as it is. */
  map(value: Value, replace: (part: Value, index: number) => Value): Value;
  /** A formula just as given, after checking that it fits the limits. */
  node(operator: string, args: readonly Value[]): Value;
}

/** A part of a formula takes about as much memory as this many items of a vector. */
const ITEMS_PER_PART = 10;

/** Refuses a formula of so many parts, if that is over the limit. */
export function checkParts({ math: { limits } }: Algebra, parts: number): void {
  if (!(parts * ITEMS_PER_PART <= limits.items)) throw limitError("items", limits);
}
