import { openCalculation } from "../../setup/calculation";
import type { Invocation } from "../command";
import { runScripts, scriptsOf } from "./scripts";

/** Runs the words and scripts on the command line or, if there are none, standard input or the REPL. */
export async function run(invocation: Invocation): Promise<number> {
  const scripts = scriptsOf(invocation);
  if (scripts.length === 0 && invocation.system.stdin.isTerminal && !invocation.options.has("json")) {
    const [{ runRepl }, { openEnvironment }] = await Promise.all([
      import("@calc/repl"),
      import("../../setup/environment"),
    ]);
    await runRepl(await openEnvironment(invocation));
    return 0;
  }
  const calculation = await openCalculation(invocation);
  try {
    calculation.withinTimeout(() => runScripts(calculation, scripts.length > 0 ? scripts : [{ file: "-" }]));
  } catch (error) {
    throw (await import("./advice")).withAdvice(error, calculation, invocation);
  }
  return calculation.finish();
}
