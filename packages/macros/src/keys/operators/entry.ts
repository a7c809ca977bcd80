// Algebraic entry, and the prompts that read formulas.

import { formula, instantiate, isSymbolic } from "@calc/core/formula";
import { CalcError, defineOperator, isVector, type Machine, type Operator, type Value, vector } from "@calc/core/kit";

export const LAST_ENTRY = "keys:entry";
const MODULUS = "keys:modulus";
const KILLED = "keys:killed";

function enter(machine: Machine, text: Value, quoted: Value): void {
  machine.push(text);
  machine.push(quoted);
  machine.invoke("calc:enter", 2);
}

export const entryOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:note-entry",
    effect: "text:string --",
    summary: "Keeps the text of a formula, for typing it again.",
    control: (machine, text) => machine.setMemo(LAST_ENTRY, text),
  }),
  defineOperator({
    name: "keys:formula",
    effect: "text:string quoted -- value",
    summary: "Reads a formula, or several as a vector.",
    control(machine, text, quoted) {
      machine.enter([machine.depth]);
      enter(machine, text, quoted);
    },
    resume(machine, [depth]) {
      const count = machine.depth - Number(depth);
      if (count > 1) machine.push(vector(machine.take(count)));
    },
  }),
  defineOperator({
    name: "keys:call",
    effect: "parts... -- result",
    summary: "Applies the nameless function on top to the values under it.",
    run: (math, ...parts) => math.apply("algebra:normalize", instantiate(math, parts.at(-1) ?? 0, parts.slice(0, -1))),
  }),
  defineOperator({
    name: "keys:choose",
    effect: "condition yes no -- chosen",
    summary: "Of a condition and two values, the first if it is true and otherwise the second.",
    run(math, condition, yes, no) {
      if (!isSymbolic(condition) && !isVector(condition)) return math.truth(condition) ? yes : no;
      return math.apply("algebra:normalize", formula("user:if", [condition, yes, no]));
    },
  }),
  defineOperator({
    name: "keys:modulus",
    effect: "modulus? -- modulus",
    summary: "Keeps a modulus that was typed, or pushes the last one.",
    control(machine, modulus = machine.memo(MODULUS)) {
      if (modulus === undefined) throw new CalcError("control", "No modulus has been typed yet");
      machine.setMemo(MODULUS, modulus);
      return modulus;
    },
  }),
  defineOperator({
    name: "keys:kill",
    effect: "count:small -- values...",
    summary: "Keeps copies of the top values for yanking.",
    control(machine, count) {
      const values = machine.take(count);
      machine.setMemo(KILLED, vector(values));
      return values;
    },
  }),
  defineOperator({
    name: "keys:yank",
    effect: "-- values...",
    summary: "Pushes the values that were last killed.",
    control(machine) {
      const killed = machine.memo(KILLED);
      if (!isVector(killed))
        throw new CalcError("control", "Nothing has been killed", { suggestion: "C-k and M-k do that." });
      return killed.items;
    },
  }),
  defineOperator({
    name: "keys:query",
    effect: "prompt:string -- values...",
    summary: "Asks for an algebraic entry.",
    control(machine, prompt) {
      machine.enter([false]);
      machine.ask(prompt);
    },
    resume(machine, slots) {
      if (slots[0]) return;
      slots[0] = true;
      const answer = machine.pop();
      if (answer === false) throw new CalcError("host", "The input ended before `Z #` had its answer");
      if (answer !== "") enter(machine, answer, false);
    },
  }),
  defineOperator({
    name: "keys:report",
    effect: "x message:string -- x",
    summary: "Writes a message and the top value.",
    run(math, x, message) {
      math.host.write?.(`${message}${message && ": "}${math.format(x)}\n`);
      return x;
    },
  }),
];
