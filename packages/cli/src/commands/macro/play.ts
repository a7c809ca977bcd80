import { stepsOf } from "@calc/macros";
import { type Calculation, openCalculation } from "../../setup/calculation";
import { prepare, type Request } from "./request";

/** How many values a line of a trace shows, and the width of its first column. */
const SHOWN = 8;
const WIDTH = 16;

export async function play({ invocation, name }: Request): Promise<number> {
  const { options } = invocation;
  const times = options.integer("times") ?? 1;
  const calculation = await openCalculation(invocation);
  const entry = times === 1 ? name : `${times} {${name}} times`;
  calculation.withinTimeout(() => {
    prepare(calculation, invocation);
    if (options.has("trace")) trace(calculation, entry);
    else calculation.enter(entry, { syntax: "rpn" });
  });
  return calculation.finish();
}

/** Writes each word or key of a saved macro with the stack that it leaves. */
function trace(calculation: Calculation, entry: string): void {
  const { engine } = calculation;
  const steps = stepsOf(engine, calculation.state, entry);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) {
      calculation.accept(step.value);
      return;
    }
    const { text, position, state } = step.value;
    if (position.file === undefined) continue;
    const values = engine.stack(state, SHOWN).map((value) => engine.format(value, state).replace(/\s*\n\s*/g, " "));
    const stack = `${engine.depth(state) > SHOWN ? "… " : ""}${values.join(" ")}`;
    calculation.write(`${`${text.padEnd(WIDTH)} ${stack}`.trimEnd()}\n`);
  }
}
