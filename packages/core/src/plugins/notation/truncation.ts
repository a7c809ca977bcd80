import { CalcError, defineOperator, isVector, vector } from "@calc/core/kit";

const HIDDEN = "notation:hidden";

export const truncate = defineOperator({
  name: "calc:truncate",
  effect: "count:small relative --",
  summary:
    "Hides so many values from the top of the stack, or so many more; if negative and absolute, all but so many.",
  control(machine, count, relative) {
    const saved = machine.variable(HIDDEN);
    const hidden = isVector(saved) ? saved.items : [];
    machine.charge(hidden.length);
    for (const value of hidden) machine.push(value);
    const wanted = relative === true ? Math.max(0, hidden.length + count) : count < 0 ? machine.depth + count : count;
    if (wanted < 0 || wanted > machine.depth)
      throw new CalcError("stack-underflow", `The stack cannot be cut there: it has ${machine.depth} values in all`);
    machine.assign(HIDDEN, wanted > 0 ? vector(machine.take(wanted)) : undefined, "global");
  },
});
