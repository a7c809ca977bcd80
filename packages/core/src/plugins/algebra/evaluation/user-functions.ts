// The user's own functions, as formulas.

import { argumentsOf, formula, instantiate, plainName } from "@calc/core/formula";
import { type Block, type Calculator, isBlock, symbol, type Value } from "@calc/core/kit";
import { CONSTANTS } from "../canonical/term";

/** The body of a function with these arguments put in, if it is defined by a formula or by code without branches. */
export function bodyOf(math: Calculator, name: string, args: readonly Value[]): Value | undefined {
  const stored = math.variable(plainName(name));
  if (isBlock(stored))
    return stored.kind === "function" && stored.parameters.length === args.length
      ? trace(math, stored, args)
      : undefined;
  const fits = stored !== undefined && argumentsOf(stored, "lambda")?.length === args.length + 1;
  return fits ? instantiate(math, stored, args) : undefined;
}

/** Follows the instructions of a function, building formulas in place of running operators. */
function trace(math: Calculator, { parameters, instructions }: Block, args: readonly Value[]): Value | undefined {
  const stack: Value[] = [];
  math.charge(20 * instructions.length);
  for (const instruction of instructions) {
    if (instruction.op === "push") {
      stack.push(instruction.value);
      continue;
    }
    if (
      instruction.op !== "operator" &&
      instruction.op !== "call" &&
      instruction.op !== "word" &&
      instruction.op !== "load"
    )
      return undefined;
    const { op, name } = instruction;
    const own = op === "operator" ? undefined : (args[parameters.indexOf(name)] ?? math.variable(name));
    const entry = own === undefined ? math.operators.find(name) : undefined;
    if (entry && (!entry.operator.run || entry.results !== 1)) return undefined;
    const count =
      ("count" in instruction ? instruction.count : undefined) ??
      (isBlock(own) ? own.parameters.length : op === "load" ? 0 : (entry?.least ?? 0));
    if (count > stack.length) return undefined;
    const operands = stack.splice(stack.length - count);
    if (count > 0) stack.push(callOf(math, entry?.operator.name ?? name, operands));
    else if (isBlock(own) || (entry && op !== "load" && !CONSTANTS.has(name))) return undefined;
    else stack.push(own ?? symbol(name));
  }
  return stack.length === 1 ? stack[0] : undefined;
}

/** An operator whose last argument is a nameless function, as in the code that Calc's `Z F` makes, applies that. */
function callOf(math: Calculator, operator: string, operands: readonly Value[]): Value {
  const lambda = operands.at(-1) ?? 0;
  const applies = operator.includes(":") && argumentsOf(lambda, "lambda")?.length === operands.length;
  return applies ? instantiate(math, lambda, operands.slice(0, -1)) : formula(operator, operands);
}
