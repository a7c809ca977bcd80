import { Script } from "node:vm";
import { codeOf, Failure } from "../failure";

interface Stops {
  readonly seconds?: number | undefined;
  /** Whether Ctrl-C stops only this work. Otherwise it ends the process. */
  readonly interrupt?: boolean;
}

const SLOT = Symbol.for("calc.work");
const LONGEST_TIMEOUT = 2 ** 32 - 1;

/**
 * Runs synchronous work that V8 may stop at any point, even inside one long BigInt operation. No `catch` or `finally`
 * of the work runs then, which is safe for the engine because it never changes a state that anyone else can see.
 */
export function interruptible<T>(work: () => T, { seconds, interrupt = false }: Stops): T {
  if (seconds === undefined && !interrupt) return work();
  const timeout = seconds === undefined ? undefined : Math.min(Math.ceil(seconds * 1000), LONGEST_TIMEOUT);
  Reflect.set(globalThis, SLOT, work);
  try {
    const script = new Script(`globalThis[Symbol.for("${SLOT.description}")]()`);
    return script.runInThisContext({ timeout, breakOnSigint: interrupt, displayErrors: false });
  } catch (error) {
    if (codeOf(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw new Failure("interrupted", 130);
    if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      throw new Failure(`timed out after ${seconds} s; a higher --timeout allows more time`);
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, SLOT);
  }
}
