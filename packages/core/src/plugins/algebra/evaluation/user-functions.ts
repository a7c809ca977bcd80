// The user's own functions, as formulas.

import { argumentsOf, formula, instantiate, plainName } from "@calc/core/formula";
import { type Block, type Calculator, isBlock, symbol, type Value } from "@calc/core/kit";
import { CONSTANTS } from "../canonical/term";

/** Calc's `Z F` makes code whose last constants are a name, if its calls are held, and the nameless function. */
function constantsOf(stored: Value | undefined): { held: boolean; lambda: Value } | undefined {
  const last = isBlock(stored) ? stored.instructions.slice(-3, -1) : [];
  const [held, lambda] = last.map((instruction) => (instruction.op === "push" ? instruction.value : undefined));
  return lambda !== undefined && argumentsOf(lambda, "lambda") ? { held: typeof held === "string", lambda } : undefined;
}

/** Whether calls of a function stay as they are until all arguments are numbers. */
export function isPatient(math: Calculator, name: string): boolean {
  return constantsOf(math.variable(plainName(name)))?.held ?? false;
}

/** The body of a function with these arguments put in, if it is defined by a formula or by code without branches. */
export function bodyOf(math: Calculator, name: string, args: readonly Value[]): Value | undefined {
  const stored = math.variable(plainName(name));
  const definition = constantsOf(stored)?.lambda ?? stored ?? 0;
  if (!isBlock(definition))
    return argumentsOf(definition, "lambda")?.length === args.length + 1
      ? instantiate(math, definition, args)
      : undefined;
  const fits = definition.kind === "function" && definition.parameters.length === args.length;
  return fits ? trace(math, definition, args) : undefined;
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
    if (count > 0) stack.push(formula(entry?.operator.name ?? name, operands));
    else if (isBlock(own) || (entry && op !== "load" && !CONSTANTS.has(name))) return undefined;
    else stack.push(own ?? symbol(name));
  }
  return stack.length === 1 ? stack[0] : undefined;
}
