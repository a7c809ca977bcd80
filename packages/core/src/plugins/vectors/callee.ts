// The function that a mapping applies: a block, the name of an operator or macro, or a nameless function.
import { argumentsOf, formula, instantiate, operatorCalled } from "@calc/core/formula";
import { CalcError, isBlock, isSymbol, type Machine, symbol, type Value } from "@calc/core/kit";

/** Moves a block to the front, since in RPN it may stand on either side of its data. */
export function calleeFirst(values: readonly Value[]): [Value, ...Value[]] {
  const index = Math.max(0, values.findIndex(isBlock));
  return [values[index] ?? 0, ...values.toSpliced(index, 1)];
}

function nameOf(callee: Value): string | undefined {
  return isSymbol(callee) ? callee.name : typeof callee === "string" ? callee : undefined;
}

/** The main name of the one operator that a function runs on so many arguments, if that is all it does. */
export function operatorOf(machine: Machine, callee: Value, count: number): string | undefined {
  const [only, more] = isBlock(callee) ? callee.instructions : [];
  const named = nameOf(callee);
  const word = only && !more && (only.op === "operator" || only.op === "word") ? only.name : undefined;
  const name = named === undefined ? word : operatorCalled(named, count, machine.operators);
  return name === undefined ? undefined : machine.operators.find(name)?.operator.name;
}

/** A call as a formula, where no operator or block can make it. */
function symbolicCall(machine: Machine, callee: Value, args: readonly Value[]): Value {
  const name = nameOf(callee);
  if (name !== undefined) return formula(operatorCalled(name, args.length, machine.operators), args);
  if (argumentsOf(callee, "lambda")?.length === args.length + 1) return instantiate(machine, callee, args);
  const needed = `A block, a name or a function of ${args.length} arguments is needed`;
  throw new CalcError("type", `${needed}, but found ${machine.format(callee)}`);
}

/** Hands on to the function, which leaves its result on the stack. Like `call`, it is the last thing that a body does. */
export function applyTo(machine: Machine, callee: Value, args: readonly Value[]): void {
  const name = nameOf(callee);
  const body = name === undefined ? callee : machine.variable(name);
  const operator = isBlock(body) ? undefined : operatorOf(machine, callee, args.length);
  machine.charge(20 + 2 * args.length);
  const direct = isBlock(body) || operator !== undefined;
  for (const value of direct ? args : [symbolicCall(machine, callee, args)]) machine.push(value);
  if (isBlock(body)) machine.call(body);
  else if (operator === undefined) machine.invoke("algebra:normalize");
  else machine.invoke(operator, args.length);
}

const INVERSES =
  "sin asin cos acos tan atan sinh asinh cosh acosh tanh atanh exp ln exp10 log10 square sqrt neg neg inv inv conj conj radians degrees increment decrement";

export function inverseOf(machine: Machine, callee: Value): Value {
  const names = INVERSES.split(" ");
  const inverse = names[names.indexOf(operatorOf(machine, callee, 1) ?? "") ^ 1];
  if (inverse !== undefined) return symbol(inverse);
  throw new CalcError(
    "domain",
    `A negative count needs a function with a known inverse, but found ${machine.format(callee)}`,
  );
}
