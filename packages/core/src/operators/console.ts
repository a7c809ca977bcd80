import { version } from "../../package.json";
import { CalcError } from "../errors/calc-error";
import { defineOperator, type Machine } from "../registry/operator";
import { isListed } from "../registry/registry";
import type { Value } from "../values/value";
import { pushAll } from "./stack";
import { under } from "./topic";

function writeLine(machine: Machine, text: string): void {
  machine.charge(100 + text.length);
  machine.host.write?.(`${text}\n`);
}

function top(machine: Machine, count: number): Value[] {
  if (count === 1) return [machine.peek()];
  const values = machine.take(count);
  pushAll(machine, values);
  return values;
}

function printTop(machine: Machine, count: number): void {
  for (const value of top(machine, count)) writeLine(machine, machine.format(value, true));
}

export const consoleOperators = under("input and output", [
  defineOperator({
    name: "echo",
    aliases: ["println"],
    effect: "x --",
    summary: "Prints the top value and removes it.",
    examples: { "1 2 echo": "1" },
    control: (machine, x) => writeLine(machine, machine.format(x, true)),
  }),
  defineOperator({
    name: "print",
    aliases: ["p"],
    effect: "x? --",
    summary: "Prints the top value and keeps it. With a count, prints that many.",
    examples: { "1 2 print": "1 2" },
    control: (machine, x) => (x === undefined ? printTop(machine, 1) : writeLine(machine, machine.format(x, true))),
    counted: printTop,
  }),
  defineOperator({
    name: "stack",
    aliases: ["s", "f", "disp", "show"],
    effect: "--",
    summary: "Prints the whole stack on one line.",
    examples: { "1 2 stack": "1 2" },
    control(machine) {
      const texts = top(machine, machine.depth).map((value) => machine.format(value));
      writeLine(machine, `[${texts.join(" ")}]`);
    },
  }),
  defineOperator({
    name: "variables",
    aliases: ["vars"],
    effect: "--",
    summary: "Prints your variables, functions and macros.",
    examples: { "1 x set variables x": "1" },
    control(machine) {
      const listed = [...machine.variables()].filter(([name]) => isListed(name)).sort(([a], [b]) => (a < b ? -1 : 1));
      for (const [name, value] of listed) {
        const text = machine.format(value);
        // A macro that is kept elsewhere has only its name here.
        writeLine(machine, text === `{${name}}` ? `${name} (a macro)` : `${name} = ${text}`);
      }
    },
  }),
  defineOperator({
    name: "functions",
    effect: "--",
    summary: "Prints every built-in word with its stack effect.",
    examples: { "functions depth": "0" },
    control(machine) {
      const lines = machine.operators.list().map(({ operator }) => `${operator.name} ( ${operator.effect} )`);
      writeLine(machine, lines.sort().join("\n"));
    },
  }),
  defineOperator({
    name: "version",
    effect: "--",
    summary: "Prints the version of the engine.",
    examples: { "version depth": "0" },
    control: (machine) => writeLine(machine, version),
  }),
  defineOperator({
    name: "input",
    aliases: ["read"],
    effect: "prompt:string? -- line",
    summary: "Reads a line of input as a string. `input:1` shows a prompt first.",
    control(machine, prompt = "") {
      machine.enter([]);
      machine.ask(prompt);
    },
    resume(machine) {
      if (machine.peek() === false) throw new CalcError("host", "`input` needs a line, but the input has ended");
    },
  }),
]);
