import { CalcError } from "../errors/calc-error";
import { defineOperator, type Machine } from "../registry/operator";
import { block } from "../values/assembler";
import type { Value } from "../values/value";
import { vector } from "../values/vector";
import { under } from "./topic";

function copy(machine: Machine, count: number): Value[] {
  const values = machine.take(count);
  return values.concat(values);
}

export function pushAll(machine: Machine, values: readonly Value[]): void {
  machine.charge(values.length);
  for (const value of values) machine.push(value);
}

export function reverseTop(machine: Machine, count: number): void {
  pushAll(machine, machine.take(count).reverse());
}

/** Positions count from 1 at the top, or from -1 at the bottom. */
function fromTop(machine: Machine, position: number): number {
  if (position === 0 || -position > machine.depth)
    throw new CalcError("domain", `The stack has no position ${position}`);
  return position > 0 ? position : machine.depth + position + 1;
}

export const stackOperators = under("stack", [
  defineOperator({
    name: "dup",
    aliases: ["d"],
    effect: "x -- x x",
    summary: "Copies the top value. With a count, copies that many.",
    examples: { "1 dup": "1 1", "1 2 dup:2": "1 2 1 2" },
    primitive: "dup",
    control: (_, x) => [x, x],
    counted: (machine, count) => pushAll(machine, copy(machine, count)),
  }),
  defineOperator({
    name: "dup2",
    effect: "x y -- x y x y",
    summary: "Copies the top two values.",
    examples: { "1 2 dup2": "1 2 1 2" },
    control: (_, x, y) => [x, y, x, y],
  }),
  defineOperator({
    name: "dupn",
    effect: "count:small -- copies...",
    summary: "Copies the top values.",
    examples: { "1 2 3 2 dupn": "1 2 3 2 3" },
    control: copy,
  }),
  defineOperator({
    name: "drop",
    aliases: ["pop"],
    effect: "x --",
    summary: "Removes the top value. With a count, removes that many.",
    examples: { "1 2 drop": "1", "1 2 3 pop:2": "1" },
    primitive: "drop",
    control: () => {},
    counted: (machine, count) => void machine.take(count),
  }),
  defineOperator({
    name: "drop2",
    effect: "x y --",
    summary: "Removes the top two values.",
    examples: { "1 2 3 drop2": "1" },
    control: () => {},
  }),
  defineOperator({
    name: "dropn",
    effect: "count:small -- rest...",
    summary: "Removes the top values.",
    examples: { "1 2 3 2 dropn": "1" },
    control: (machine, count) => void machine.take(count),
  }),
  defineOperator({
    name: "swap",
    effect: "x y -- y x",
    summary: "Exchanges the top two values.",
    examples: { "1 2 swap": "2 1" },
    primitive: "swap",
    control: (_, x, y) => [y, x],
  }),
  defineOperator({
    name: "over",
    effect: "x y -- x y x",
    summary: "Copies the second value to the top.",
    examples: { "1 2 over": "1 2 1" },
    primitive: "over",
    control: (_, x, y) => [x, y, x],
  }),
  defineOperator({
    name: "nip",
    effect: "x y -- y",
    summary: "Removes the second value.",
    examples: { "1 2 nip": "2" },
    control: (_, _x, y) => y,
  }),
  defineOperator({
    name: "rot",
    effect: "x y z -- y z x",
    summary: "Moves the third value to the top.",
    examples: { "1 2 3 rot": "2 3 1" },
    control: (_, x, y, z) => [y, z, x],
  }),
  defineOperator({
    name: "unrot",
    effect: "x y z -- z x y",
    summary: "Moves the top value to the third place.",
    examples: { "1 2 3 unrot": "3 1 2" },
    control: (_, x, y, z) => [z, x, y],
  }),
  defineOperator({
    name: "rotl",
    effect: "places:small -- stack...",
    summary: "Rotates the whole stack, moving values from the bottom to the top.",
    examples: { "1 2 3 4 1 rotl": "2 3 4 1", "1 2 3 4 -1 rotl": "4 1 2 3" },
    control(machine, places) {
      const values = machine.take(machine.depth);
      const cut = places % (values.length || 1);
      return values.slice(cut).concat(values.slice(0, cut));
    },
  }),
  defineOperator({
    name: "roll",
    effect: "position:small -- moved...",
    summary: "Moves the value at a position to the top. The top is 1 and the bottom is -1.",
    examples: { "1 2 3 4 3 roll": "1 3 4 2" },
    control(machine, position) {
      const values = machine.take(fromTop(machine, position));
      return values.slice(1).concat(values.slice(0, 1));
    },
  }),
  defineOperator({
    name: "pick",
    effect: "position:small -- copy",
    summary: "Copies the value at a position to the top. The top is 1 and the bottom is -1.",
    examples: { "7 8 9 2 pick": "7 8 9 8", "7 8 9 -1 pick": "7 8 9 7" },
    control: (machine, position) => machine.peek(fromTop(machine, position) - 1),
  }),
  defineOperator({
    name: "ins",
    effect: "under:small value -- stack...",
    summary: "Inserts a value under that many others.",
    examples: { "1 2 3 1 9 ins": "1 2 9 3" },
    control: (machine, count, value) => [value].concat(machine.take(count)),
  }),
  defineOperator({
    name: "rev",
    effect: "-- stack...",
    summary: "Reverses the whole stack.",
    examples: { "1 2 3 rev": "3 2 1" },
    control: (machine) => reverseTop(machine, machine.depth),
  }),
  defineOperator({
    name: "reverse",
    effect: "x y -- y x",
    summary: "Reverses the top two values, or with a count that many.",
    examples: { "1 2 3 4 reverse:3": "1 4 3 2" },
    control: (_, x, y) => [y, x],
    counted: reverseTop,
  }),
  defineOperator({
    name: "depth",
    effect: "-- count",
    summary: "How many values are on the stack.",
    examples: { "7 8 depth": "7 8 2" },
    control: (machine) => machine.depth,
  }),
  defineOperator({
    name: "count",
    effect: "x -- count",
    summary: "How many values on the stack equal x.",
    examples: { "7 8 7 7 count": "7 8 7 2" },
    control(machine, x) {
      const values = machine.take(machine.depth);
      pushAll(machine, values);
      return values.filter((value) => machine.equal(value, x)).length;
    },
  }),
  defineOperator({
    name: "clear",
    aliases: ["c"],
    effect: "-- nothing...",
    summary: "Empties the stack.",
    examples: { "1 2 clear 3": "3" },
    control: (machine) => machine.clear(),
  }),
  defineOperator({
    name: "subn",
    effect: "count:small -- blocks...",
    summary: "Packs the top values into a block that pushes them.",
    examples: { "1 2 3 2 subn": "1 {2 3}" },
    control(machine, count) {
      const values = machine.take(count);
      const text = values.map((value) => machine.format(value)).join(" ");
      const span = { start: 0, end: text.length };
      machine.charge(50 * count);
      return block(
        values.map((value) => ({ op: "push", value, ...span })),
        { text, syntax: "rpn" },
        span,
      );
    },
  }),
  defineOperator({
    name: "stack:pack",
    effect: "count:small -- vector",
    summary: "Packs the top values into a vector.",
    control(machine, count) {
      machine.charge(30 + count);
      return vector(machine.take(count));
    },
  }),
]);
