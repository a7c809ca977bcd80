import type { State } from "@calc/core";
import { printable } from "@calc/core/assist";
import { textOf } from "@calc/core/kit";
import { CALC_MODES, modesFor, writeMacro } from "@calc/macros";
import { Failure, reasonOf } from "../../failure";
import { openCalculation } from "../../setup/calculation";
import type { Extras } from "../../setup/workspace";
import type { Invocation } from "../command";
import { runScripts } from "../run/scripts";
import { checkName, noteHiding, prepare, type Request } from "./request";

/** Records standard input, and saves it as a macro. */
export async function record(request: Request): Promise<number> {
  const { invocation, folder, name } = request;
  const { options, system } = invocation;
  const extras: Extras = options.has("keys") ? { settings: CALC_MODES, syntax: "keys" } : {};
  const calculation = await openCalculation(invocation, extras);
  const { engine } = calculation;
  checkName(engine, request);
  calculation.withinTimeout(() => prepare(calculation, invocation));

  const start = calculation.state;
  calculation.accept(engine.record(calculation.state));
  if (system.stdin.isTerminal) calculation.state = await converse(invocation, extras, calculation.state, name);
  else calculation.withinTimeout(() => runScripts(calculation, [{ file: "-" }]));
  if (engine.status(calculation.state).recording) calculation.accept(engine.stop(calculation.state));

  const macro = engine.recorded(calculation.state);
  if (!macro?.instructions.length) throw new Failure(`nothing was recorded, so ${name} is not saved`);
  if (macro.instructions.some((instruction) => instruction.op === "word" && instruction.name === name))
    throw new Failure(`the recording uses ${name}, so under that name it would call itself; choose another name`);
  const modes = modesFor(engine, start, macro);
  const body = { text: textOf(macro), syntax: macro.source.syntax };
  const text = writeMacro({ description: options.text("description") ?? "", modes, body });
  try {
    // Another terminal may have taken the name during the recording.
    checkName(engine, request);
    folder.write(name, text);
  } catch (error) {
    throw new Failure(
      `${reasonOf(error)}\nTo keep the recording, put this in a file for calc macro import:\n\n${printable(text.trimEnd())}`,
    );
  }
  noteHiding(engine, request);
  return calculation.finish();
}

/** Records in the REPL, where a line that fails is left out and `undo` takes one back. */
async function converse(invocation: Invocation, extras: Extras, state: State, name: string): Promise<State> {
  const [{ runRepl }, { openEnvironment }] = await Promise.all([
    import("@calc/repl"),
    import("../../setup/environment"),
  ]);
  const environment = await openEnvironment(invocation, extras);
  invocation.system.stderr.write(`Recording ${name}. Ctrl-D ends the recording and saves it.\n`);
  invocation.system.stderr.flush();
  return runRepl({ ...environment, state, keep: () => undefined });
}
