import type { Engine } from "@calc/core";
import { Failure } from "../../failure";
import type { MacroFolder } from "../../files/macro-folder";
import type { Calculation } from "../../setup/calculation";
import type { Invocation } from "../command";
import { runScripts, scriptsOf } from "../run/scripts";

/** What an action of `calc macro` is given. The invocation has only the words that follow the name. */
export interface Request {
  readonly invocation: Invocation;
  readonly folder: MacroFolder;
  readonly name: string;
}

/** Runs the words that come before a macro. They are RPN, unless they hold a key such as `RET`. */
export function prepare(calculation: Calculation, invocation: Invocation): void {
  for (const script of scriptsOf(invocation)) {
    if ("file" in script) runScripts(calculation, [script]);
    else if (/(?:^|\s)(?:RET|SPC)(?:\s|$)/.test(script.text)) calculation.enter(script.text, { syntax: "keys" });
    else calculation.enter(script.text, calculation.syntax === "keys" ? { syntax: "rpn" } : {});
  }
}

/** Refuses a name that a new macro cannot have. */
export function checkName(engine: Engine, { invocation, folder, name }: Request): void {
  if (folder.has(name) && !invocation.options.has("force"))
    throw new Failure(`the macro ${name} exists already; --force replaces it`);
  if (!isWord(engine, name))
    throw new Failure(`${name} cannot be the name of a macro, since RPN reads it as something else`);
}

function isWord(engine: Engine, name: string): boolean {
  try {
    return engine.parse(name).instructions[0]?.op === "word";
  } catch {
    return false;
  }
}

export function noteHiding(engine: Engine, { invocation, name }: Request): void {
  if (engine.operators.find(name))
    invocation.system.stderr.write(`calc: the macro ${name} now hides the built-in word of that name\n`);
}
