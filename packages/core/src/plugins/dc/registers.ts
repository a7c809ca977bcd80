// A register is three variables: its value, the values that `S` has buried under it, and its array.
import { CalcError, defineOperator, type Machine } from "@calc/core/kit";
import { tables } from "@calc/core/scaled";

export const registerName = (register: string): string => `dc:${register}`;
export const arrayName = (register: string): string => `dc:${register}[]`;
const buriedName = (register: string): string => `dc:${register} buried`;

function buriedValues(machine: Machine, register: string): tables.Table {
  return tables.writable(machine, buriedName(register), machine.variable(buriedName(register)));
}

export const registerOperators = [
  defineOperator({
    name: "dc:push-register",
    effect: "x register:string --",
    summary: "Pushes a value on a register's own stack.",
    control(machine, x, register) {
      const buried = buriedValues(machine, register);
      tables.setItem(machine, buried, buried.length, machine.variable(registerName(register)) ?? 0);
      machine.assign(registerName(register), x);
    },
  }),
  defineOperator({
    name: "dc:pop-register",
    effect: "register:string -- x",
    summary: "Pops a value from a register's own stack.",
    control(machine, register) {
      const buried = buriedValues(machine, register);
      if (buried.length === 0) {
        throw new CalcError("stack-underflow", `The register \`${register}\` has nothing to pop`, {
          suggestion: "Each L needs an S before it. To read a register, use l.",
        });
      }
      const top = machine.variable(registerName(register)) ?? 0;
      machine.assign(registerName(register), tables.removeLast(machine, buried));
      return top;
    },
  }),
  defineOperator({
    name: "dc:register-depth",
    effect: "register:string -- depth",
    summary: "How many values a register's own stack holds.",
    control: (machine, register) => tables.tableOf(machine, machine.variable(buriedName(register))).length + 1,
  }),
];
