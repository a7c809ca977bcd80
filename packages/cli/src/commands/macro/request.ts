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
