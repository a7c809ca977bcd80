// Printing, and the flow of control between macros.
import { type Block, CalcError, defineOperator, type Machine, type Operator } from "@calc/core/kit";
import { askOnce, count, printer, unpack } from "@calc/core/scaled";

const LINE = { newline: true };

function macro(machine: Machine, text: string): Block {
  return machine.compile({ text, syntax: "dc" });
}

/** Leaving more macros than are running leaves dc. */
function leave(machine: Machine, macros: number): void {
  if (macros > machine.calls) machine.quit();
  else machine.leave(macros);
}

export const operators: readonly Operator[] = [
  defineOperator({
    name: "dc:print",
    effect: "x -- x",
    summary: "Prints the top of the stack on a line.",
    control(machine, x) {
      printer.printValue(machine, x, LINE);
      return x;
    },
  }),
  defineOperator({
    name: "dc:print-inline",
    effect: "x --",
    summary: "Prints a value with no newline.",
    control: (machine, x) => printer.printValue(machine, x, {}),
  }),
  defineOperator({
    name: "dc:print-stack",
    effect: "--",
    summary: "Prints the whole stack, from the top.",
    control(machine) {
      const values = machine.take(machine.depth);
      for (const value of values) machine.push(value);
      for (const value of values.reverse()) printer.printValue(machine, value, LINE);
    },
  }),
  defineOperator({
    name: "dc:depth",
    effect: "-- depth",
    summary: "How many values are on the stack.",
    control: (machine) => machine.depth,
  }),
  defineOperator({
    name: "dc:scale",
    effect: "x -- scale",
    summary: "The digits after the point. A string has none.",
    run: (math, x) => (typeof x === "string" ? 0 : unpack(math, x).scale),
  }),
  defineOperator({
    name: "dc:execute",
    effect: "x --",
    summary: "Runs a string as a macro. A number stays on the stack.",
    control: (machine, x) => (typeof x === "string" ? machine.chain(macro(machine, x)) : machine.push(x)),
  }),
  defineOperator({
    name: "dc:branch",
    effect: "macro --",
    summary: "Runs the macro that a comparison has chosen.",
    control(machine, x) {
      if (typeof x !== "string") throw new CalcError("type", "Expected a macro in the register, but found a number");
      machine.chain(macro(machine, x));
    },
  }),
  { name: "dc:ask", effect: "--", summary: "Reads a line, and runs it.", ...askOnce("?> ", macro) },
  defineOperator({
    name: "dc:quit",
    effect: "--",
    summary: "Leaves two macros.",
    control: (machine) => leave(machine, 2),
  }),
  defineOperator({
    name: "dc:leave",
    effect: "macros --",
    summary: "Leaves a number of macros.",
    control: (machine, macros) => leave(machine, count(machine, macros, "number of macros to leave")),
  }),
  defineOperator({
    name: "dc:calls",
    effect: "-- depth",
    summary: "One more than the number of macros that are running.",
    control: (machine) => machine.calls + 1,
  }),
];
