import { CalcError } from "../errors/calc-error";
import { defineOperator } from "../registry/operator";
import type { Block } from "../values/block";
import type { Value } from "../values/value";
import type { Vector } from "../values/vector";
import { under } from "./topic";

export const loopOperators = under("control", [
  defineOperator({
    name: "times",
    effect: "body:block count:small -- results...",
    summary: "Runs a block a number of times.",
    examples: { "1 {2 *} 10 times": "1024" },
    loop: true,
    control(machine, body, count) {
      if (count < 0) throw new CalcError("domain", `A count cannot be negative, but this is ${count}`);
      machine.enter([body, count]);
    },
    slots: "body:block left:small",
    resume(machine, slots) {
      const left = slots[1] as number;
      if (!(left > 0)) return;
      slots[1] = left - 1;
      machine.call(slots[0] as Block);
    },
  }),
  defineOperator({
    name: "do",
    effect: "first:real last:real variable:name body:block -- results...",
    summary: "Runs a block with a variable that counts up from first to last.",
    examples: { "0 1 4 i {i +} do": "10" },
    loop: true,
    control: (machine, first, last, variable, body) => machine.enter([first, last, variable, body, 0]),
    slots: "first:real last:real variable:string body:block round:small",
    resume(machine, slots) {
      const [first, last, round] = [slots[0] as Value, slots[1] as Value, slots[4] as number];
      const small = typeof first === "number" && Number.isSafeInteger(first + round);
      const value = small ? first + round : machine.add(first, round);
      if (!(machine.compare(value, last) <= 0)) return;
      slots[4] = round + 1;
      machine.bind(slots[2] as string, value);
      machine.call(slots[3] as Block);
    },
  }),
  defineOperator({
    name: "dolist",
    effect: "items:vector variable:name body:block -- results...",
    summary: "Runs a block with a variable set to each item in turn.",
    examples: { "0 [1 2 3] x {x +} dolist": "6" },
    loop: true,
    control: (machine, items, variable, body) => machine.enter([items, variable, body, 0]),
    slots: "items:vector variable:string body:block next:small",
    resume(machine, slots) {
      const [{ items }, variable, body, at] = slots as [Vector, string, Block, number];
      if (items[at] === undefined) return;
      slots[3] = at + 1;
      machine.bind(variable, items[at]);
      machine.call(body);
    },
  }),
  defineOperator({
    name: "while",
    effect: "test:block body:block -- results...",
    summary: "Runs the body for as long as the test leaves true.",
    examples: { "1 {dup 100 <} {2 *} while": "128" },
    loop: true,
    control: (machine, test, body) => machine.enter([test, body, false]),
    slots: "test:block body:block tested:boolean",
    resume(machine, slots) {
      const tested = slots[2];
      if (tested && !machine.truth(machine.pop())) return;
      slots[2] = !tested;
      machine.call(slots[tested ? 1 : 0] as Block);
    },
  }),
  defineOperator({
    name: "break",
    effect: "--",
    summary: "Leaves the innermost loop.",
    examples: { "1 9 i {i 3 == {break} if i} do": "1 2" },
    control: (machine) => machine.break(),
  }),
]);
