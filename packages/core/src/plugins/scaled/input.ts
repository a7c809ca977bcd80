import { type Block, CalcError, type Machine, type Operator } from "@calc/core/kit";

const READING = "scaled:reading";

/** The body of an operator that asks for a line of input, and runs it. That line must not ask in turn. */
export function askOnce(
  prompt: string,
  compile: (machine: Machine, line: string) => Block,
): Pick<Operator, "control" | "resume"> {
  return {
    control(machine) {
      if (machine.variable(READING)) throw new CalcError("control", "A line that is being read cannot read another");
      machine.enter([]);
      machine.bind(READING, true);
      machine.ask(prompt);
    },
    resume(machine, slots) {
      if (slots.length > 0) return;
      slots.push(true);
      const line = machine.pop();
      if (typeof line !== "string") throw new CalcError("control", "Expected a line to read, but the input has ended");
      machine.call(compile(machine, line));
    },
  };
}
