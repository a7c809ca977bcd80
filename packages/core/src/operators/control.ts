import { CalcError } from "../errors/calc-error";
import { defineOperator, type Machine } from "../registry/operator";
import { wordBlock } from "../values/assembler";
import { type Block, isBlock } from "../values/block";
import { isSymbol, type Value } from "../values/value";
import { under } from "./topic";

/** Runs a block, and pushes any other value. */
function runOrPush(machine: Machine, value: Value | undefined): void {
  if (isBlock(value)) machine.call(value);
  else if (value !== undefined) machine.push(value);
}

/** The condition comes last if the first value is a block, or if only the last is a boolean. It may be a block too. */
function choose(machine: Machine, values: Value[]): void {
  const isLast = isBlock(values[0]) || (typeof values[0] !== "boolean" && typeof values.at(-1) === "boolean");
  const condition = (isLast ? values.pop() : values.shift()) as Value;
  if (isBlock(condition)) {
    machine.enter(values);
    machine.call(condition);
  } else runOrPush(machine, values[machine.truth(condition) ? 0 : 1]);
}

function resumeChoice(machine: Machine, branches: Value[]): void {
  if (branches.length > 0) runOrPush(machine, branches.splice(0)[machine.truth(machine.pop()) ? 0 : 1]);
}

export const controlOperators = under("control", [
  defineOperator({
    name: "eval",
    effect: "code -- results...",
    summary: "Runs a block, a string of RPN or the word that a symbol names.",
    examples: { "{1 2 +} eval": "3", "'3 5 +' eval": "8" },
    control(machine, code) {
      if (typeof code === "string") machine.call(machine.compile({ text: code, syntax: "rpn" }));
      else runOrPush(machine, isSymbol(code) ? wordBlock(code.name) : code);
    },
  }),
  defineOperator({
    name: "if",
    effect: "condition body -- results...",
    summary: "Runs a block if a condition is true. The condition may come last, and may then be a block.",
    examples: { "1 2 < {7} if": "7", "{7} {1 2 <} if": "7" },
    control: (machine, condition, body) => choose(machine, [condition, body]),
    resume: resumeChoice,
  }),
  defineOperator({
    name: "ifelse",
    effect: "condition then else -- results...",
    summary: "Runs one of two blocks. The condition may come last, and may then be a block.",
    examples: { "false {1} {2} ifelse": "2", "{1} {2} true ifelse": "1", "5 6 false ifelse": "6" },
    control: (machine, condition, then, otherwise) => choose(machine, [condition, then, otherwise]),
    resume: resumeChoice,
  }),
  defineOperator({
    name: "iferror",
    effect: "body:block handler:block -- results...",
    summary: "Runs a block. If that fails, puts the stack back and runs the handler.",
    examples: { "1 {5 1 0 /} {99} iferror": "1 99" },
    control(machine, body, handler) {
      machine.enter([handler]);
      machine.call(body);
    },
    rescue: (machine, [handler]) => machine.call(handler as Block),
  }),
  defineOperator({
    name: "error",
    effect: "message:string --",
    summary: "Fails with a message.",
    examples: { '{"too high" error} {0} iferror': "0" },
    control(_, message) {
      throw new CalcError("raised", message);
    },
  }),
  defineOperator({
    name: "undo",
    effect: "-- stack...",
    summary: "Goes back one entry. What its own entry has done so far counts as one.",
    examples: { "1 2 undo 3": "3" },
    control: (machine) => machine.undo(),
  }),
  defineOperator({
    name: "redo",
    effect: "-- stack...",
    summary: "Brings back an entry that was undone.",
    examples: { "1 2 undo redo": "1 2" },
    control: (machine) => machine.redo(),
  }),
  defineOperator({
    name: "quit",
    aliases: ["q", "exit"],
    effect: "--",
    summary: "Ends the program.",
    examples: { "1 quit 2": "1" },
    control: (machine) => machine.quit(),
  }),
]);
