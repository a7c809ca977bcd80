import { type Outline, unary } from "../../functions/unary";
import type { FunctionName } from "../../kernels/functions";
import { defineOperator, type Operator } from "../../registry/operator";

/** Files operators under a topic, as functions of single numbers. */
export function family(topic: string, operators: readonly Operator[]): Operator[] {
  return operators.map((operator) => ({ ...operator, topic, elementwise: true }));
}

/** Declares a function that a kernel of the same name calculates. Its example is an argument and the result. */
export function fromKernel(
  name: FunctionName,
  outline: Outline,
  summary: string,
  example: [string, string],
  calc?: string,
): Operator {
  return defineOperator({
    name,
    ...(calc && { aliases: [calc], names: { calc } }),
    effect: "x:number -- y",
    summary,
    examples: { [`${example[0]} ${name}`]: example[1] },
    run: (math, x) => unary(math, name, outline, x),
  });
}
