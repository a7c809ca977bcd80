// What a front end needs for keys that are pressed one by one.
import { CalcError, type Engine, type Result, type RunOptions, type State } from "@calc/core";
import { readTrail, type Trail } from "./operators/trail";
import { PENDING, type Pending, unpackPending } from "./pending";
import { keyNamed } from "./reader/spelling";
import { LIVE_KEYS } from "./typing";

/** The command that is half typed, if there is one. */
export function pendingOf(engine: Engine, state: State): Pending | undefined {
  return unpackPending(engine.context(state).memo(PENDING));
}

export function trailOf(engine: Engine, state: State): Trail {
  return readTrail(engine.context(state).memo);
}

/**
 * Presses one key: a character, or a name such as `RET`, `M-3` or `C-x`. `C-g` drops what is pending.
 * After an error, go on from the result's state: it has the number that the key ended, or the text that needs mending.
 */
export function press(engine: Engine, state: State, key: string, options: Pick<RunOptions, "pauseAfter"> = {}): Result {
  const name = keyNamed(key);
  if (name === undefined)
    return { status: "error", state, error: new CalcError("syntax", `"${key}" is not the name of one key`) };
  const result = engine.run(state, name, { ...options, syntax: LIVE_KEYS });
  const pending = result.status === "error" ? pendingOf(engine, state) : undefined;
  // A mistake inside a Z construct loses only the key itself.
  if (!pending || pending.kind === "text" || /\bZ [[<({]/.test(pending.keys)) return result;
  const settled =
    pending.kind === "number"
      ? engine.run(state, "", { syntax: "keys" })
      : engine.run(state, "C-g", { syntax: LIVE_KEYS });
  return { ...result, state: settled.state };
}
