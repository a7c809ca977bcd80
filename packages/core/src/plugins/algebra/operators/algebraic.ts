import { type Arguments, CalcError, describeValue, isBlock, isVector, type Operator, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { isLiteral, someNode } from "../canonical/term";
import { transform } from "../evaluation/operate";

interface Declaration<Effect extends string> extends Omit<Operator, "effect" | "run" | "control"> {
  readonly effect: Effect;
  /** Takes and returns values in canonical form. If it returns nothing, the call stays as a formula. */
  readonly run: (algebra: Algebra, ...values: Arguments<Effect>) => Value | undefined;
}

/** Declares an operator on formulas. */
export function algebraic<const Effect extends string>({ run, ...description }: Declaration<Effect>): Operator {
  const { name, effect } = description;
  const parameters = effect.split(" ");
  return {
    ...description,
    run(math, ...values) {
      for (const [at, value] of values.entries()) {
        const isVariable = /^(variable|index)/.test(parameters[at] ?? "");
        if (
          someNode(value, (node) => typeof node === "string" || isBlock(node)) ||
          (isVariable && (isLiteral(value) || (isVector(value) && parameters[0] !== "equation")))
        ) {
          const needed = isVariable ? "a variable such as $x" : "a formula such as $(x + 1)";
          throw new CalcError("type", `\`${name}\` needs ${needed}, but got ${describeValue(math, value)}`, {
            suggestion: `Its stack effect is: ${effect}`,
          });
        }
      }
      // The machine has checked the number of arguments against the effect.
      return transform(math, name, values, (algebra, ...read) => run(algebra, ...(read as Arguments<Effect>)));
    },
  };
}
