import { Script } from "node:vm";
import { codeOf, Failure } from "../failure";
import type { System } from "./system";

interface Stops {
  readonly seconds?: number | undefined;
  /** Whether Ctrl-C stops only this work. Otherwise it ends the process. */
  readonly interrupt?: boolean;
}

const SLOT = Symbol.for("calc.work");
const LONGEST_TIMEOUT = 2 ** 32 - 1;

const timedOut = (seconds: number | undefined, doing = ""): Failure =>
  new Failure(`timed out after ${seconds} s${doing}; a higher --timeout allows more time`);

/** A system that gives up waiting for standard input so long from now. V8 cannot stop a blocking read. */
export function withDeadline(system: System, seconds: number | undefined): System {
  if (seconds === undefined) return system;
  const { stdin } = system;
  const deadline = system.now() + seconds * 1000;
  const read = (): Uint8Array | null => {
    if (stdin.wait?.(deadline - system.now()) === false) throw timedOut(seconds, ", waiting for standard input");
    return stdin.read();
  };
  return { ...system, stdin: { ...stdin, read } };
}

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
    if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") throw timedOut(seconds);
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, SLOT);
  }
}
