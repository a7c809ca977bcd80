import { defineOperator, isBlock, type Operator } from "@calc/core/kit";

export const loopOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:repeat",
    effect: "count:integer body:block --",
    summary: "Runs a block a number of times.",
    loop: true,
    control: (machine, count, body) => machine.enter([body, Math.min(Number(count), Number.MAX_SAFE_INTEGER)]),
    resume(machine, slots) {
      const [body, left] = slots;
      if (typeof left !== "number" || left <= 0 || !isBlock(body)) return;
      slots[1] = left - 1;
      machine.call(body);
    },
  }),
  defineOperator({
    name: "keys:loop",
    effect: "body:block --",
    summary: "Runs a block until it breaks out.",
    loop: true,
    control: (machine, body) => machine.enter([body]),
    resume: (machine, [body]) => (isBlock(body) ? machine.call(body) : undefined),
  }),
  defineOperator({
    name: "keys:for",
    effect: "first last body:block direction:small --",
    summary: "Runs a block, which takes a counter and leaves a step. A direction of 0 is from the first to the last.",
    loop: true,
    control: (machine, first, last, body, direction) =>
      machine.enter([body, first, last, direction || machine.compare(last, first) || 0, false]),
    resume(machine, slots) {
      const [body, previous = 0, last = 0, direction, started] = slots;
      const counter = started ? machine.add(previous, machine.pop()) : previous;
      const finished = direction === 0 ? started : machine.compare(counter, last) * Number(direction) > 0;
      if (finished || !isBlock(body)) return;
      slots[1] = counter;
      slots[4] = true;
      machine.push(counter);
      machine.call(body);
    },
  }),
];
