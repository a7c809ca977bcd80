import type { Block, Engine, State } from "@calc/core";
import { CalcError, locate } from "@calc/core/kit";
import { asKeys, asWords, effectOf, type MacroFile, macroOf, standardKeys } from "@calc/macros";
import { describeFailure, Failure } from "../../failure";
import type { MacroFolder } from "../../files/macro-folder";
import { openCalculation } from "../../setup/calculation";
import type { Request } from "./request";

function compileMacro(engine: Engine, file: MacroFile): Block {
  return macroOf(file, ({ text, ...options }) => engine.parse(text, options));
}

/** Compiles a file that a person may have edited, and checks its modes. A fault names the file and the line. */
export function checkMacro(engine: Engine, state: State, file: MacroFile, text: string): Block {
  try {
    engine.configure(state, file.modes);
  } catch (error) {
    const start = text.search(/^[ \t]*modes[ \t]*:/m);
    const source = { text, syntax: "macro", file: file.body.file };
    if (error instanceof CalcError) error.position = locate(source, { start, end: start });
    throw error;
  }
  return compileMacro(engine, file);
}

interface Listed {
  readonly name: string;
  readonly description: string;
  readonly macro: Block;
}

/** Every macro that can be read. The others are reported. */
function readAll(engine: Engine, state: State, folder: MacroFolder, report: (error: unknown) => void): Listed[] {
  return folder.names().flatMap((name) => {
    try {
      const file = folder.read(name);
      if (!file) return [];
      return { name, description: file.description, macro: checkMacro(engine, state, file, folder.text(name)) };
    } catch (error) {
      report(error);
      return [];
    }
  });
}

export async function list({ invocation, folder }: Request): Promise<number> {
  const { system, options } = invocation;
  const { engine, state } = await openCalculation(invocation);
  const macros = readAll(engine, state, folder, (error) => system.stderr.write(`${describeFailure(error)}\n`));
  const named = new Map(macros.map(({ name, macro }) => [name, macro]));
  const math = engine.context(state);
  const definitions = {
    operators: engine.operators,
    variable: (name: string) => named.get(name) ?? math.variable(name),
  };
  const rows = macros.map(({ name, description, macro }) => ({ name, description, ...effectOf(macro, definitions) }));
  if (options.has("json")) system.stdout.write(`${JSON.stringify({ macros: rows })}\n`);
  else {
    const width = Math.max(0, ...rows.map(({ name }) => name.length));
    for (const { name, description, takes, leaves } of rows) {
      const effect = takes === undefined ? "" : `takes ${takes}, leaves ${leaves}`;
      system.stdout.write(`${printable(`${name.padEnd(width)}  ${effect.padEnd(17)}  ${description}`).trimEnd()}\n`);
    }
  }
  return folder.fault ? 1 : 0;
}

/** A macro file may come from anyone, and must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}

export async function show({ invocation, folder, name }: Request): Promise<number> {
  const { system, options } = invocation;
  const form = options.text("as");
  const file = form === undefined ? undefined : folder.read(name);
  if (!file) system.stdout.write(printable(folder.text(name)));
  else {
    const { engine, state } = await openCalculation(invocation);
    const [body, math] = [compileMacro(engine, { ...file, modes: {} }), engine.context(state)];
    const text = form === "keys" ? asKeys(body, math, standardKeys) : asWords(body, math);
    if (text === undefined) throw new Failure(`the macro ${name} does something that cannot be written as ${form}`);
    system.stdout.write(`${printable(text)}\n`);
  }
  return 0;
}
