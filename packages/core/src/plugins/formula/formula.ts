import { type Boxed, guard, isSymbol, type Method, measure, type Value } from "@calc/core/kit";

/** An operator applied to arguments, and left unevaluated. Variables are symbols; any other value may be a leaf. */
export interface Formula extends Boxed {
  readonly type: "formula";
  /** An operator's main name, such as `add` or `sin`, or the name of a function of the user's. */
  readonly operator: string;
  readonly args: readonly Value[];
  readonly size: number;
  readonly depth: number;
}

declare module "@calc/core/kit" {
  interface Kinds {
    formula: Formula;
  }
}

/** Makes a formula that takes ownership of `args`. Nothing is simplified. */
export function formula(operator: string, args: readonly Value[]): Formula {
  const { size, depth } = measure(args);
  return { type: "formula", operator, args, size: size + 1, depth };
}

export const isFormula = guard<Formula>("formula");

/** Whether a value is a formula or a lone variable. */
export function isSymbolic(value: Value | undefined): boolean {
  return isSymbol(value) || isFormula(value);
}

/** The arguments of a formula with this operator, or nothing for any other value. */
export function argumentsOf(value: Value | undefined, operator: string): readonly Value[] | undefined {
  return isFormula(value) && value.operator === operator ? value.args : undefined;
}

/** Methods that leave these operators unevaluated if any of their first `count` arguments is symbolic. */
export function unevaluatedMethods(operators: readonly string[], count?: number): Record<string, Method> {
  const method =
    (operator: string): Method =>
    (_, ...values) =>
      values.slice(0, count).some(isSymbolic) ? formula(operator, values) : undefined;
  return Object.fromEntries(operators.map((operator) => [operator, method(operator)]));
}
