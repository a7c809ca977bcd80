import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Engine, State } from "@calc/core";
import { libraries, macroOf, parseMacro } from "@calc/macros";
import type { Invocation } from "../commands/command";
import { Failure } from "../failure";
import { isMacroFile, macroNameOf } from "../files/macro-folder";
import { readScript } from "../files/read";

function textOf(name: string, cwd: string): string {
  const text = libraries.get(name);
  if (text !== undefined) return text;
  if (existsSync(resolve(cwd, name))) return readScript(name, cwd);
  throw new Failure(`there is no library or file "${name}"; the libraries are ${[...libraries.keys()].join(", ")}`);
}

/** Runs the libraries, and defines the macro files, that `--use` names. */
export function useLibraries(engine: Engine, initial: State, { options, system }: Invocation): State {
  return options.all("use").reduce((state, name) => {
    if (isMacroFile(name)) {
      const file = parseMacro(textOf(name, system.cwd), name);
      return engine.define(
        state,
        macroNameOf(name),
        macroOf(file, ({ text, ...place }) => engine.parse(text, place)),
      );
    }
    const result = engine.run(state, textOf(name, system.cwd), { file: name });
    if (result.status === "error") throw result.error;
    return result.state;
  }, initial);
}
