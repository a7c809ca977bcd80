// What counts as a fault, whatever the input was.
import { Script } from "node:vm";
import { CalcError, type State } from "@calc/core";
import { THOROUGH } from "./chance";
import { tight } from "./engines";

/** Far more than any batch of trials needs. It is there to name the case that hangs, not to measure. */
const PATIENCE_MS = 90_000 * THOROUGH;

/** One input: what to say of it if it fails, and what to do with it. That may throw a `CalcError`. */
export interface Trial {
  readonly label: string;
  run(): State;
}

/** Whether the error is the JavaScript engine's in disguise. */
function isImproper(error: unknown): boolean {
  return !(error instanceof CalcError) || error.code === "operator-failed" || error.cause instanceof Error;
}

export function stateOf({ state, error }: { state: State; error?: Error }): State {
  if (error) throw error;
  return state;
}

/** Shows the stack, and requires that the state comes back from JSON as it went in. */
export function inspect(state: State): void {
  const saved = tight.save(state, { history: false });
  let loaded: State;
  try {
    loaded = tight.load(JSON.parse(JSON.stringify(saved)));
  } catch (error) {
    throw new Error(`what was saved does not load: ${error.message}`, { cause: error.cause });
  }
  if (tight.depth(loaded) !== tight.depth(state)) throw new Error("the stack changed when it was saved");
  const math = tight.context(state);
  for (const value of tight.stack(state, 3)) math.format(value, true);
}

const script = new Script("globalThis.hardeningTask()");

export function interruptibly(task: () => void, timeout = PATIENCE_MS): void {
  globalThis.hardeningTask = task;
  script.runInThisContext({ timeout });
}

/** A line for each trial that ends in a JavaScript exception, and for one that does not end. */
export function faultsOf(trials: Iterable<Trial>): string[] {
  const faults: string[] = [];
  let current = "";
  const attempt = (task: () => void): void => {
    try {
      task();
    } catch (error) {
      if (isImproper(error)) faults.push(`${current.slice(0, 500)}: ${(error.cause ?? error).stack}`);
    }
  };
  attempt(() =>
    interruptibly(() => {
      for (const { label, run } of trials) {
        current = label;
        attempt(() => inspect(run()));
      }
    }),
  );
  return faults;
}
