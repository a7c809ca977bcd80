// Stepping through a run, by pausing it after every instruction.
import type { Engine, Position, Result, State } from "@calc/core";

export interface Step {
  /** The word or the keys that ran. */
  readonly text: string;
  readonly position: Position;
  /** The state after them. Its run is unfinished, so it is for looking at. */
  readonly state: State;
}

function isSame(one: Position, other: Position | undefined): boolean {
  return one.start === other?.start && one.end === other.end && one.excerpt === other.excerpt;
}

/**
 * Runs an entry, such as the name of a macro, a word or a key at a time, into every macro and loop that it reaches.
 * It returns the result of the entry.
 */
export function* stepsOf(engine: Engine, state: State, text: string, syntax = "rpn"): Generator<Step, Result> {
  let result = engine.run(state, text, { syntax, pauseAfter: 0 });
  while (result.status === "paused") {
    const { position } = engine.status(result.state);
    do result = engine.resume(result.state, { pauseAfter: 1 });
    while (position && result.status === "paused" && isSame(position, engine.status(result.state).position));
    if (!position || position.end === position.start || result.status === "error") continue;
    const shown = position.excerpt.slice(position.column - 1).slice(0, position.end - position.start);
    yield { text: shown, position, state: result.state };
  }
  return result;
}
