import { textOf } from "@calc/core/kit";
import { CALC_MODES, calculatingModes, writeMacro } from "@calc/macros";
import { describeFailure, Failure } from "../../failure";
import { type Calculation, openCalculation } from "../../setup/calculation";
import { runScripts } from "../run/scripts";
import { prepare, type Request } from "./request";

/** How many values a person sees after each line. */
const SHOWN = 4;

/** Records standard input, and saves it as a macro. */
export async function record({ invocation, folder, name }: Request): Promise<number> {
  const { options, system } = invocation;
  if (folder.has(name) && !options.has("force"))
    throw new Failure(`the macro ${name} exists already; --force replaces it`);
  const calculation = await openCalculation(
    invocation,
    options.has("keys") ? { settings: CALC_MODES, syntax: "keys" } : {},
  );
  const { engine } = calculation;
  calculation.withinTimeout(() => prepare(calculation, invocation));

  const modes = calculatingModes(engine.modes(calculation.state));
  calculation.accept(engine.record(calculation.state));
  if (system.stdin.isTerminal) converse(calculation, name);
  else calculation.withinTimeout(() => runScripts(calculation, [{ file: "-" }]));
  if (engine.status(calculation.state).recording) calculation.accept(engine.stop(calculation.state));

  const macro = engine.recorded(calculation.state);
  if (!macro?.instructions.length) throw new Failure(`nothing was recorded, so ${name} is not saved`);
  if (macro.instructions.some((instruction) => instruction.op === "word" && instruction.name === name))
    throw new Failure(`the recording uses ${name}, so under that name it would call itself; choose another name`);
  const body = { text: textOf(macro), syntax: macro.source.syntax };
  folder.write(name, writeMacro({ description: options.text("description") ?? "", modes, body }));
  if (engine.operators.find(name))
    system.stderr.write(`calc: the macro ${name} now hides the built-in word of that name\n`);
  return calculation.finish();
}

/** Shows the stack after each line. A line that fails is reported and left out. */
function converse(calculation: Calculation, name: string): void {
  const { engine, lines, system } = calculation;
  system.stderr.write(`Recording ${name}. Ctrl-D saves it, and Ctrl-C gives it up.\n`);
  while (!calculation.hasQuit && engine.status(calculation.state).recording) {
    const { state } = calculation;
    const top = engine.stack(state, SHOWN).map((value) => engine.format(value, state));
    system.stderr.write(`${engine.depth(state) > SHOWN ? "… " : ""}${top.join("  ")} ● `);
    const line = lines.next();
    if (line === null) break;
    try {
      calculation.withinTimeout(() => calculation.enter(line));
    } catch (error) {
      system.stderr.write(`${describeFailure(error)}\n`);
    }
  }
  system.stderr.write("\n");
}
