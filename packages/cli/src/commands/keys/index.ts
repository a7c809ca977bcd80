import { CALC_MODES } from "@calc/macros";
import { openCalculation } from "../../setup/calculation";
import type { Invocation } from "../command";
import { runScripts, scriptsOf } from "../run/scripts";

/** Types the keys on the command line or, if there are none, those on standard input. */
export async function run(invocation: Invocation): Promise<number> {
  const scripts = scriptsOf(invocation);
  const calculation = await openCalculation(invocation, { settings: CALC_MODES, syntax: "keys" });
  calculation.withinTimeout(() => runScripts(calculation, scripts.length > 0 ? scripts : [{ file: "-" }]));
  return calculation.finish();
}
