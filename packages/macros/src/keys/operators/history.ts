// Undo as Calc has it: modes stay as they are, and changing one is not a step.
import { defineOperator, type Machine, type Modes, type Operator } from "@calc/core/kit";

/** The modes of `wanted` that differ from those of `actual`. */
function difference(wanted: Modes, actual: Modes): Partial<Modes> {
  return Object.fromEntries(Object.entries(wanted).filter(([name, value]) => actual[name] !== value));
}

function isEmpty(modes: Partial<Modes>): boolean {
  return Object.keys(modes).length === 0;
}

/** Takes one step, and says whether it did more than change modes. */
function stepped(machine: Machine, backwards: boolean): boolean {
  const { modes, depth } = machine;
  const top = depth > 0 ? machine.peek() : undefined;
  if (backwards) machine.undo();
  else machine.redo();
  machine.charge(200);
  return isEmpty(difference(modes, machine.modes)) || machine.depth !== depth || (depth > 0 && machine.peek() !== top);
}

export const historyOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:undo",
    effect: "steps:small --",
    summary: "Undoes commands, or for a negative number redoes them.",
    control(machine, steps) {
      const { modes } = machine;
      for (let left = Math.abs(steps); left > 0; ) if (stepped(machine, steps > 0)) left--;
      const lost = difference(modes, machine.modes);
      if (!isEmpty(lost)) machine.setModes(lost);
    },
  }),
];
