// Calls that pass arrays. For a reference, the table moves to a variable of its own for as long as the call lasts, and
// both the caller's name and the function's point there. So neither can hide it from the other.
import { CalcError, defineOperator, isBlock, isSymbol, type Machine, symbol, type Value } from "@calc/core/kit";
import { tables } from "@calc/core/scaled";
import { isArrayName, isReferenceName, written } from "./names";

export function unknownFunction(name: string, hint?: string): CalcError {
  return new CalcError("unknown-name", `The function \`${written(name)}\` is not defined`, { suggestion: hint });
}

/** `lent` collects the names of the arrays that have to get their tables back. */
function reference(machine: Machine, array: string, lent: Value[]): Value {
  const held = machine.variable(array);
  if (isSymbol(held)) return held;
  const home = symbol(`bc:lent ${machine.calls} ${lent.length}`);
  machine.assign(home.name, held);
  machine.assign(array, home);
  lent.push(array);
  return home;
}

function pass(machine: Machine, argument: Value, parameter: string, lent: Value[]): Value {
  if (!isSymbol(argument)) return argument;
  if (!isArrayName(parameter)) {
    throw new CalcError("type", `The parameter \`${written(parameter)}\` needs a value, but found an array`);
  }
  if (isReferenceName(parameter)) return reference(machine, argument.name, lent);
  return tables.share(machine, tables.tableOf(machine, machine.variable(argument.name)));
}

export const callOperators = [
  defineOperator({
    name: "bc:call",
    effect: "arguments... -- results...",
    summary: "Calls the function that the last argument names. Arrays among the others are given by name.",
    control(machine, ...values) {
      const name = String(values.pop());
      const called = machine.variable(name);
      if (!isBlock(called)) {
        if (!machine.operators.find(name)) throw unknownFunction(name);
        throw new CalcError("type", `\`${written(name)}\` needs numbers, but found an array`);
      }
      const { parameters } = called;
      if (parameters.length !== values.length) {
        throw new CalcError("arity", `\`${written(name)}\` takes ${parameters.length} arguments, not ${values.length}`);
      }
      const lent: Value[] = [];
      machine.enter(lent);
      for (const [at, value] of values.entries()) machine.push(pass(machine, value, parameters[at] ?? "", lent));
      machine.call(called);
    },
    leave(machine, lent) {
      for (const array of lent.map(String)) {
        const home = machine.variable(array);
        if (!isSymbol(home)) continue;
        machine.assign(array, machine.variable(home.name));
        machine.assign(home.name, undefined);
      }
    },
  }),
  defineOperator({
    name: "bc:array",
    effect: "argument -- argument",
    summary: "Checks that a function was given an array.",
    control(machine, argument) {
      tables.tableOf(machine, argument);
      return argument;
    },
  }),
];
