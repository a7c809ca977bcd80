import type { Engine, State } from "@calc/core";
import { type Assistant, describeHelp } from "@calc/core/assist";
import type { Environment } from "./environment";

/** What a command acts on. */
export interface Desk {
  readonly engine: Engine;
  readonly assistant: Assistant;
  readonly environment: Environment;
  readonly reporter: { page(text: string): void; readonly width: number };
  readonly state: State;
  syntax: string;
  adopt(state: State): void;
  keep(): void;
  slowly<T>(work: () => T): T;
}

/** A line that steers the front end, and so is no word of the language. */
interface Command {
  readonly argument?: string;
  readonly summary: string;
  run(desk: Desk, argument: string): void;
}

function switchTo(syntax: string, summary: string): Command {
  return {
    summary,
    run(desk) {
      desk.syntax = syntax;
    },
  };
}

const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    help: { argument: "[WORD]", summary: "Explain a word, list a topic, or search", run: help },
    rpn: switchTo("rpn", "Read entries as RPN: 3 4 +"),
    infix: switchTo("infix", "Read entries as infix: 3 + 4"),
    show: { argument: "[LEVEL]", summary: "Show the whole stack, or one item, in full", run: show },
    save: {
      argument: "FILE",
      summary: "Save the stack, variables, macros and modes",
      run(desk, file) {
        desk.environment.save(file, desk.state);
        desk.reporter.page(`Saved ${file}.`);
      },
    },
    load: {
      argument: "FILE",
      summary: "Go on from a saved state",
      run(desk, file) {
        desk.adopt(desk.environment.load(file));
        desk.keep();
      },
    },
  }),
);

/** The command that a line is, if any. The user's own names shadow commands, so a line that assigns one is not. */
export function findCommand(line: string, desk: Desk): (() => void) | undefined {
  const [, name = "", rest = ""] = /^([a-z]+)(?: +(.+))?$/i.exec(line.trim()) ?? [];
  const command = COMMANDS.get(name.toLowerCase());
  if (!command || desk.engine.variables(desk.state).has(name)) return undefined;
  if (rest !== "" && (!command.argument || /^= *[^ =]/.test(rest))) return undefined;
  const argument = rest.replace(/^(["'])(.*)\1$/, "$2");
  return () => {
    if (argument === "" && command.argument === "FILE") throw new Error(`${name} needs a file: ${name} work.json`);
    command.run(desk, argument);
  };
}

function help({ assistant, state, reporter }: Desk, query: string): void {
  const commands = [...COMMANDS]
    .filter(([name]) => query === "" || query === name)
    .map(([name, { argument = "", summary }]) => `${`${name} ${argument}`.padEnd(14)}${summary}`);
  const page = query !== "" && commands.length > 0 ? "" : describeHelp(assistant.help(query, state), reporter.width);
  reporter.page([page, commands.join("\n")].filter(Boolean).join("\n\n"));
}

function show(desk: Desk, argument: string): void {
  const { engine, state } = desk;
  const depth = engine.depth(state);
  const level = argument === "" ? depth : Number(argument);
  if (depth === 0) throw new Error("the stack is empty");
  if (!Number.isInteger(level) || level < 1 || level > depth)
    throw new Error(`show needs a level from 1 to ${depth}, but found "${argument}"`);
  const values = engine.stack(state, level).slice(0, argument === "" ? depth : 1);
  const lines = desk.slowly(() => values.map((value, index) => `${level - index}: ${engine.format(value, state)}`));
  desk.reporter.page(lines.join("\n"));
}
