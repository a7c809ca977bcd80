import type { Calculator, Machine, Operator, Value } from "@calc/core/kit";
import { arithmetic, truncated } from "@calc/core/scaled";
import { functionName } from "../names";

export type Body<Context = Machine> = (context: Context, ...values: Value[]) => Value;

/**
 * Declares functions by how they are called, as in `"root(x, n)"`. Each is an operator that has the name of a user's
 * function, so a program's own definition takes its place.
 */
export function defineFunctions(bodies: Readonly<Record<string, Body>>): Operator[] {
  return Object.entries(bodies).map(([usage, control]) => {
    const [name = "", parameters = ""] = usage.slice(0, -1).split("(");
    const effect = `${parameters.replaceAll(",", "")} -- result`;
    return { name: functionName(name), effect, summary: `${usage} of bc's math library.`, control };
  });
}

/** What most functions make of an argument: its integer part, without the sign. */
export function natural(math: Calculator, value: Value): bigint {
  return arithmetic.magnitude(truncated(math, value));
}

/** The same, for an argument that counts digits or bytes. */
export function size(math: Calculator, value: Value): number {
  const result = Number(natural(math, value));
  math.checkDigits(result);
  return result;
}
