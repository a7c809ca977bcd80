// One macro, written as words or as keys.
import { type Block, type Calculator, type Instruction, isBlock, isReal, textOf, type Value } from "@calc/core/kit";
import type { KeyTable } from "../keys/command";

/** Thrown at an instruction that the other syntax cannot write. */
class Untranslatable {}

function attempt(translate: () => string[]): string | undefined {
  try {
    return translate().join(" ");
  } catch (signal) {
    if (signal instanceof Untranslatable) return undefined;
    throw signal;
  }
}

/** Writes the instructions of a block in one syntax. */
interface Dialect {
  value(value: Value): string;
  instruction(instruction: Instruction, written: string[]): void;
  choice(yes: string, no: string | undefined): string;
}

/** The jumps that keys make are always those of a conditional. */
function write(dialect: Dialect, instructions: readonly Instruction[], from = 0, to = instructions.length): string[] {
  const written: string[] = [];
  for (let at = from; at < to; ) {
    const instruction = instructions[at++];
    if (instruction?.op === "unless" && instruction.target >= at && instruction.target <= to) {
      const last = instructions[instruction.target - 1];
      const end =
        last?.op === "jump" && last.target >= instruction.target && last.target <= to ? last.target : undefined;
      const yes = write(dialect, instructions, at, instruction.target - (end === undefined ? 0 : 1)).join(" ");
      const no = end === undefined ? undefined : write(dialect, instructions, instruction.target, end).join(" ");
      written.push(dialect.choice(yes, no));
      at = end ?? instruction.target;
    } else if (instruction?.op === "push") written.push(dialect.value(instruction.value));
    else if (instruction) dialect.instruction(instruction, written);
  }
  return written;
}

function refuse(): never {
  throw new Untranslatable();
}

/** What the operators behind keys are called in words. */
const WORDS: Readonly<Record<string, string>> = {
  "calc:round": "",
  "keys:recalled": "",
  "keys:delete": "drop",
  "keys:repeat": "times",
  "keys:loop": "{true} swap while",
};

/** A macro in RPN, if all that it does has words. */
export function asWords(macro: Block, math: Calculator): string | undefined {
  if (macro.source.syntax === "rpn") return textOf(macro);
  const plain = math.with({ notation: "plain" });
  const dialect: Dialect = {
    value: (value) => (isBlock(value) ? `{${write(dialect, value.instructions).join(" ")}}` : plain.format(value)),
    choice: (yes, no) => (no === undefined ? `{${yes}} if` : `{${yes}} {${no}} ifelse`),
    instruction(instruction, written) {
      if (instruction.op === "load") written.push(instruction.name);
      else if (instruction.op === "store") written.push(`$${instruction.name} set`);
      else if (instruction.op !== "operator") refuse();
      else {
        const word = WORDS[instruction.name] ?? wordFor(instruction.name, instruction.count, math);
        if (word) written.push(word);
      }
    },
  };
  return attempt(() => write(dialect, macro.instructions));
}

function wordFor(name: string, count: number | undefined, { operators }: Calculator): string {
  const entry = operators.find(name);
  if (!entry || name.includes(":")) refuse();
  const { aliases = [], takes } = entry.operator;
  const word = aliases.find((alias) => /^[-+*/^%<>=!]+$/.test(alias)) ?? name;
  return count === undefined || count === (takes?.(undefined) ?? entry.least) ? word : `${word}:${count}`;
}

const STACK_KEYS: Readonly<Record<string, string>> = {
  dup: "RET",
  drop: "DEL",
  swap: "TAB",
  over: "LFD",
  rot: "M-TAB",
  break: "1 RET Z /",
};

/** A macro in Calc's keys, if all that it does has keys. */
export function asKeys(macro: Block, math: Calculator, tables: readonly KeyTable[]): string | undefined {
  if (macro.source.syntax === "keys") return textOf(macro);
  const keys = keysByOperator(tables, math);
  const calc = math.with({ notation: "calc", radix: 10, format: "auto", digits: -1, grouping: false });
  /** Blocks wait here for the word that runs them. */
  const bodies: string[] = [];
  const dialect: Dialect = {
    value(value) {
      if (isBlock(value)) return `\0${bodies.push(write(dialect, value.instructions).join(" ")) - 1}`;
      const text = isReal(value) ? calc.format(value) : refuse();
      return /\d/.test(text) ? `${text.replace(/^-/, "_")} RET` : refuse();
    },
    choice: (yes, no) => `Z [ ${yes}${no === undefined ? "" : ` Z : ${no}`} Z ]`,
    instruction(instruction, written) {
      const body = (): string => {
        const last = written.pop();
        return (last?.startsWith("\0") ? bodies[Number(last.slice(1))] : undefined) ?? refuse();
      };
      const isCall = instruction.op === "word" || (instruction.op === "operator" && instruction.count === undefined);
      const name = (isCall && math.operators.find(instruction.name)?.operator.name) || refuse();
      if (name === "times") written.push(`Z < ${body()} Z >`);
      else if (name === "if") written.push(dialect.choice(body(), undefined));
      else if (name === "ifelse") {
        const no = body();
        written.push(dialect.choice(body(), no));
      } else written.push(STACK_KEYS[name] ?? keys.get(name) ?? refuse());
    },
  };
  const text = attempt(() => write(dialect, macro.instructions));
  // An arithmetic key ends a number by itself.
  return text?.includes("\0") ? undefined : text?.replace(/(?<=[\d.]) RET(?= [-+*/^%](?: |$))/g, "");
}

/** The keys that run an operator on as many values as its word takes. */
function keysByOperator(tables: readonly KeyTable[], { operators }: Calculator): Map<string, string> {
  const keys = new Map<string, string>();
  for (const [sequence, { operator, arity }] of tables.flatMap((table) => Object.entries(table.commands))) {
    const entry = operator === undefined ? undefined : operators.find(operator, "calc");
    const fits = entry && arity === (entry.operator.takes?.(undefined) ?? entry.least);
    if (fits && !keys.has(entry.operator.name)) keys.set(entry.operator.name, sequence);
  }
  return keys;
}
