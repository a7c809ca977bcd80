import { argumentsOf } from "@calc/core/formula";
import {
  CalcError,
  clip,
  defineOperator,
  isFloat,
  isSymbol,
  isVector,
  type Operator,
  symbol,
  type Value,
  vector,
} from "@calc/core/kit";
import { CONSTANTS } from "../lambda";

function assignmentOf(value: Value): [name: string, value: Value] {
  const [target, assigned] = argumentsOf(value, "eq") ?? argumentsOf(value, "assign") ?? [];
  if (isSymbol(target) && assigned !== undefined) return [target.name, assigned];
  throw new CalcError("type", "Without the name of a variable, storing needs an equation such as `a = 7`");
}

/** The lists that Calc starts with, which are in force while their variables are void. */
const INITIAL_ITEMS: ReadonlyMap<string, readonly string[]> = new Map([
  ["Holidays", ["sat", "sun"]],
  ["Decls", []],
]);

const VOID = "void:";

/** What loading a void variable gives. Otherwise a unit or an operator of the same name would stand in for it. */
export function voidMark(name: string): Value {
  return symbol(VOID + name);
}

export const variableOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:recalled",
    effect: "x -- value",
    summary: "Rounds the value of a variable to the precision. A void one must be one that Calc starts with.",
    run(math, x) {
      if (typeof x !== "object" || (isFloat(x) && x.sd() <= math.modes.precision)) return x;
      if (!isSymbol(x) || !x.name.startsWith(VOID)) return math.apply("calc:round", x);
      const name = x.name.slice(VOID.length);
      if (CONSTANTS.includes(name)) return math.apply("evaluate", symbol(name));
      const initial = INITIAL_ITEMS.get(name);
      if (initial) return vector(initial.map(symbol));
      throw new CalcError("unknown-name", `The variable \`${clip(name)}\` has no value`);
    },
  }),
  defineOperator({
    name: "keys:assign",
    effect: "equations --",
    summary: "Stores the right side of each equation in the variable on its left.",
    control(machine, equations) {
      const assignments = (isVector(equations) ? equations.items : [equations]).map(assignmentOf);
      for (const [name, value] of assignments) machine.assign(name, value);
    },
  }),
  defineOperator({
    name: "keys:unstore",
    effect: "name:string --",
    summary: "Makes a variable void.",
    control: (machine, name) => machine.assign(name, undefined),
  }),
];
