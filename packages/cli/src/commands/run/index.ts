import { openCalculation } from "../../setup/calculation";
import type { Invocation } from "../command";
import { runScripts, scriptsOf } from "./scripts";

/** Runs the words and scripts on the command line or, if there are none, standard input. */
export async function run(invocation: Invocation): Promise<number> {
  const scripts = scriptsOf(invocation);
  const calculation = await openCalculation(invocation);
  calculation.withinTimeout(() => runScripts(calculation, scripts.length > 0 ? scripts : [{ file: "-" }]));
  return calculation.finish();
}
