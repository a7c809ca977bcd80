// Functions that take a function, inside a formula. Their operators steer the machine, so here they are written out.
import { argumentsOf, calcName, formula, instantiate, operatorCalled } from "@calc/core/formula";
import { type Calculator, isSymbol, isVector, type Value, vector } from "@calc/core/kit";

type Call = (...args: Value[]) => Value;

/** Calls a function on corresponding items. Anything that is no vector goes with every item. */
function mapped(call: Call, operands: readonly Value[]): Value | undefined {
  const lengths = new Set(operands.filter(isVector).map(({ items }) => items.length));
  const [length] = lengths;
  if (length === undefined || lengths.size > 1) return undefined;
  const itemAt = (at: number): Value => {
    const items = operands.map((operand) => (isVector(operand) ? (operand.items[at] ?? 0) : operand));
    return mapped(call, items) ?? call(...items);
  };
  return vector(Array.from({ length }, (_, at) => itemAt(at)));
}

function elementsOf(value: Value | undefined): Value[] | undefined {
  const elements = isVector(value) ? value.items.flatMap((item) => elementsOf(item) ?? [item]) : [];
  return elements.length > 0 ? elements : undefined;
}

/** By their names in Calc. */
const HIGHER_ORDER: ReadonlyMap<string, (call: Call, operands: readonly Value[]) => Value | undefined> = new Map([
  ["call", (call, operands) => call(...operands)],
  ["apply", (call, [args]) => (isVector(args) ? call(...args.items) : undefined)],
  ["map", mapped],
  ["reduce", (call, [items]) => elementsOf(items)?.reduce((left, right) => call(left, right))],
  ["rreduce", (call, [items]) => elementsOf(items)?.reduceRight((right, left) => call(left, right))],
]);

/** The unevaluated call of a function that is given by its name or as `<x : x + 1>`. */
export function callOf(math: Calculator, callee: Value, args: readonly Value[]): Value | undefined {
  if (isSymbol(callee)) return formula(operatorCalled(callee.name, args.length, math.operators), args);
  return argumentsOf(callee, "lambda") && instantiate(math, callee, args);
}

/** The value of `map(f, v)` and its like, if that can be told. `evaluate` works out each call of the function. */
export function higherOrder(
  math: Calculator,
  operator: string,
  [callee, ...operands]: readonly Value[],
  evaluate: (call: Value) => Value,
): Value | undefined {
  if (callee === undefined || !(isSymbol(callee) || argumentsOf(callee, "lambda"))) return undefined;
  const call: Call = (...args) => evaluate(callOf(math, callee, args) ?? callee);
  return HIGHER_ORDER.get(calcName(operator, math.operators))?.(call, operands);
}
