import { argumentsOf } from "@calc/core/formula";
import { CalcError, defineOperator, isSymbol, isVector, type Operator, type Value } from "@calc/core/kit";

function assignmentOf(value: Value): [name: string, value: Value] {
  const [target, assigned] = argumentsOf(value, "eq") ?? argumentsOf(value, "assign") ?? [];
  if (isSymbol(target) && assigned !== undefined) return [target.name, assigned];
  throw new CalcError("type", "Without the name of a variable, storing needs an equation such as `a = 7`");
}

export const variableOperators: readonly Operator[] = [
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
