// The statements and built-in functions that dc has no use for.
import { CalcError, defineOperator, type Machine, type Value } from "@calc/core/kit";
import { LARGEST_OUTPUT_BASE, LARGEST_RANDOM, printer, tables, VOID } from "@calc/core/scaled";
import { LAST } from "./names";

/** Prints a value. A number becomes `last`. */
export function print(machine: Machine, value: Value, style: printer.Style): void {
  printer.printValue(machine, value, style);
  if (typeof value !== "string") machine.assign(LAST, value);
}

function describeLimits({ limits }: Machine): string {
  const rows = {
    BC_BASE_MAX: LARGEST_OUTPUT_BASE,
    BC_DIM_MAX: limits.items,
    BC_SCALE_MAX: limits.digits,
    BC_STRING_MAX: limits.items,
    BC_NUM_MAX: limits.digits,
    BC_RAND_MAX: LARGEST_RANDOM,
    "MAX Exponent": Number.MAX_SAFE_INTEGER,
    "MAX Call depth": limits.calls,
  };
  return Object.entries(rows)
    .map(([name, value]) => `${name.padEnd(16)} = ${value}\n`)
    .join("");
}

export const operators = [
  defineOperator({
    name: "bc:show",
    effect: "x --",
    summary: "Prints the value of a statement on a line, unless it is the result of a void function.",
    control: (machine, x) => (x === VOID ? undefined : print(machine, x, { newline: true })),
  }),
  defineOperator({
    name: "bc:print",
    effect: "x --",
    summary: "Prints a value with no newline.",
    control: (machine, x) => print(machine, x, {}),
  }),
  defineOperator({
    name: "bc:value",
    effect: "x -- x",
    summary: "Checks that a function has returned a value.",
    run(_, x) {
      if (x === VOID) throw new CalcError("type", "A void function has no value to use");
      return x;
    },
  }),
  defineOperator({
    name: "bc:asciify",
    effect: "array -- string",
    summary: "A string with a byte for each item of an array.",
    control: (machine, held) => printer.asciify(machine, tables.itemsOf(tables.tableOf(machine, held))),
  }),
  defineOperator({
    name: "bc:limits",
    effect: "--",
    summary: "Prints the limits.",
    control: (machine) => printer.printText(machine, describeLimits(machine)),
  }),
  defineOperator({ name: "bc:halt", effect: "--", summary: "Ends the program.", control: (machine) => machine.quit() }),
];
