import { CalcError } from "../errors/calc-error";
import { clip } from "../errors/suggest";
import { describeValue } from "../machine/dispatch";
import { defineOperator, type Machine } from "../registry/operator";
import { isListed } from "../registry/registry";
import type { Block } from "../values/block";
import { isSymbol, type Value } from "../values/value";
import { vector } from "../values/vector";
import { takeWith } from "./mapping";
import { under } from "./topic";

/** What `ans` stands for in infix, unless the user has taken that name. */
export const ANSWER = "infix:ans";

const isName = (value: Value): boolean => isSymbol(value) || typeof value === "string";

function assign(machine: Machine, name: string, value: Value | undefined, scope?: "local" | "global"): void {
  if (name === "" || (name.includes(":") && !isListed(name)))
    throw new CalcError("domain", `"${clip(name)}" cannot be a name`);
  machine.assign(name, value, scope);
}

function isCallable(machine: Machine, name: string): boolean {
  try {
    const [call] = machine.compile({ text: name, syntax: "rpn" }).instructions;
    return call?.op === "word" && call.name === name;
  } catch {
    return false;
  }
}

/** A string can spell a name that nobody could then call. */
function define(machine: Machine, name: string, code: Block): void {
  if (!isCallable(machine, name))
    throw new CalcError("domain", `"${clip(name)}" cannot be a name, since it is not read as one word`);
  machine.assign(name, code, "global");
}

function functionOf(machine: Machine, names: Block, body: Block): Block {
  machine.charge(30 + 4 * names.instructions.length);
  const parameters = names.instructions.map((instruction) => {
    if (instruction.op === "word" || instruction.op === "quote") return instruction.name;
    if (instruction.op === "push" && isSymbol(instruction.value)) return instruction.value.name;
    throw new CalcError("type", `Parameters must be names, but got ${describeValue(machine, names)}`);
  });
  return reshaped(machine, body, { kind: "function", parameters });
}

/** The machine prepares each new block to run, at a cost for each instruction. */
function reshaped(machine: Machine, body: Block, shape: Partial<Pick<Block, "kind" | "parameters">>): Block {
  machine.charge(100 + 60 * body.instructions.length);
  return { ...body, ...shape };
}

export const definitionOperators = under("definitions", [
  defineOperator({
    name: "infix:answer",
    effect: "--",
    summary: "Notes the top of the stack.",
    control: (machine) => machine.assign(ANSWER, machine.depth > 0 ? machine.peek() : undefined, "global"),
  }),
  defineOperator({
    name: "set",
    aliases: ["="],
    effect: "value variable:name --",
    summary: "Sets a variable. Inside a function it is local.",
    examples: { "3 x set x x *": "9" },
    control: (machine, value, name) => assign(machine, name, value, "local"),
  }),
  defineOperator({
    name: "global",
    effect: "value variable:name --",
    summary: "Sets a variable that outlasts the function that sets it.",
    examples: { "{} {42 answer global} f defun f answer": "42" },
    control: (machine, value, name) => assign(machine, name, value, "global"),
  }),
  defineOperator({
    name: "unset",
    effect: "variable:name --",
    summary: "Forgets a variable, function or macro.",
    examples: { "3 pi set pi pi unset pi floor": "3 3" },
    control: (machine, name) => assign(machine, name, undefined),
  }),
  defineOperator({
    name: "store",
    effect: "variable value --",
    summary: "Sets the variable that a string or symbol names. With a count, to a vector of that many values.",
    examples: { '"total" 12 store total': "12", '"v" 1 2 store:2 v': "[1 2]" },
    control(machine, first, second) {
      for (const value of isName(first) ? [second, first] : [first, second]) machine.push(value);
      machine.invoke("set");
    },
    counted(machine, count) {
      const [name, values] = takeWith(machine, count, isName, "a name");
      machine.push(values.length === 1 ? (values[0] as Value) : vector(values));
      machine.push(name);
      machine.invoke("set");
    },
  }),
  defineOperator({
    name: "defun",
    effect: "parameters:block body:block function:name --",
    summary: "Defines a function.",
    examples: { "{x y} {x y *} multiply defun 10 20 multiply": "200" },
    control: (machine, parameters, body, name) => define(machine, name, functionOf(machine, parameters, body)),
  }),
  defineOperator({
    name: "defmacro",
    aliases: ["alias"],
    effect: "body:block macro:name --",
    summary: "Defines a word that runs a block on the stack as it is.",
    examples: { "{2 * 1 +} next defmacro 5 next": "11" },
    control: (machine, body, name) =>
      define(machine, name, body.kind === "block" ? reshaped(machine, body, { kind: "macro" }) : body),
  }),
  defineOperator({
    name: "lambda",
    effect: "parameters:block body:block -- function",
    summary: "Makes a function without a name.",
    examples: { "[1 2] {x} {x 10 *} lambda map": "[10 20]" },
    control: functionOf,
  }),
]);
