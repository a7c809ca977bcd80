// What RPN's modifiers and vector brackets compile to.
import { CalcError } from "../errors/calc-error";
import { defineOperator, type Entry, type Machine } from "../registry/operator";
import { WHOLE_STACK } from "../syntax/rpn/compiler";
import { type Block, isBlock, isRunnable } from "../values/block";
import type { Value } from "../values/value";
import { vector } from "../values/vector";
import { itemsOf } from "./sequences";
import { pushAll, reverseTop } from "./stack";

/** What a block of one word names: the user's value, or else an operator. */
function meaningOf(machine: Machine, word: Block): { value?: Value | undefined; entry?: Entry | undefined } {
  const [only, second] = word.instructions;
  if (second || (only?.op !== "word" && only?.op !== "operator")) return {};
  const value = only.op === "word" ? machine.variable(only.name) : undefined;
  return value === undefined ? { entry: machine.operators.find(only.name) } : { value };
}

function repeat(machine: Machine, word: Block, count: number): void {
  pushAll(machine, [word, count]);
  machine.invoke("times");
}

/** A count is the operator's own affair, or else its number of arguments, or else how often to run it. */
function applyCounted(machine: Machine, word: Block, entry: Entry, count: number | undefined, reverse: boolean): void {
  const { operator, least, most, results } = entry;
  const { name } = operator;
  if (reverse && !operator.counted && !operator.control)
    reverseTop(
      machine,
      count ?? operator.takes?.(machine.peek(), machine.depth > 1 ? machine.peek(1) : undefined) ?? least,
    );
  if (count === undefined || operator.counted) machine.invoke(name, count, "counted");
  else if (count >= least && count <= most && most > 0) machine.invoke(name, count);
  else if (least === 2 && results === 1 && count > 2) {
    pushAll(machine, [vector(machine.take(count)), word]);
    machine.invoke("reduce");
  } else if (least === 0) repeat(machine, word, count);
  else machine.invoke(name, count);
}

export const modifierOperators = [
  defineOperator({
    name: "rpn:counted",
    effect: "word:block count reverse -- results...",
    summary: "Runs a word with a count, which may be false, and perhaps with its arguments reversed.",
    control(machine, word, given, reverse) {
      const count = typeof given !== "number" ? undefined : given === WHOLE_STACK ? machine.depth : given;
      const { value, entry } = meaningOf(machine, word);
      if (entry) return applyCounted(machine, word, entry, count, reverse === true);
      const arity = isBlock(value) && value.kind === "function" ? value.parameters.length : undefined;
      if (reverse && isRunnable(value)) reverseTop(machine, arity ?? 2);
      const once = count === undefined || count === arity || word.kind === "function" || word.instructions.length !== 1;
      return once ? machine.call(word) : repeat(machine, word, count);
    },
  }),
  defineOperator({
    name: "rpn:function",
    effect: "word:block -- value",
    summary: "A variable's value, or any other word as a block.",
    control(machine, word) {
      const { value } = meaningOf(machine, word);
      return value ?? word;
    },
  }),
  defineOperator({
    name: "rpn:repeat",
    effect: "value count:small -- copies...",
    summary: "A value several times.",
    control(machine, value, count) {
      machine.checkItems(count);
      return new Array<Value>(count < 0 ? 1 : count).fill(value);
    },
  }),
  defineOperator({
    name: "rpn:iterate",
    effect: "value -- items",
    summary: "A string as a vector of its characters.",
    run: (math, value) => (typeof value === "string" ? itemsOf(math, value) : value),
  }),
  defineOperator({
    name: "rpn:result",
    effect: "--",
    summary: "Prints the top value, if there is one.",
    control: (machine) => (machine.depth > 0 ? machine.invoke("print") : undefined),
  }),
  defineOperator({
    name: "rpn:toggle",
    effect: "mode:string --",
    summary: "Turns a mode on or off.",
    control: (machine, mode) => machine.setModes({ [mode]: !machine.modes[mode] }),
  }),
  defineOperator({
    name: "rpn:keep",
    effect: "body:block --",
    summary: "Runs a block and puts the stack back.",
    control(machine, body) {
      const values = machine.take(machine.depth);
      pushAll(machine, values);
      machine.enter(values);
      machine.call(body);
    },
    resume(machine, values) {
      machine.clear();
      pushAll(machine, values);
    },
  }),
  defineOperator({
    name: "rpn:collect",
    effect: "body:block -- vector",
    summary: "Runs a block and packs what it leaves.",
    control(machine, body) {
      machine.enter([machine.depth]);
      machine.call(body);
    },
    resume(machine, [depth]) {
      const count = machine.depth - Number(depth);
      if (count < 0)
        throw new CalcError("stack-underflow", "The words in a vector must not use up values from outside it");
      machine.charge(30);
      machine.push(vector(machine.take(count)));
    },
  }),
];
