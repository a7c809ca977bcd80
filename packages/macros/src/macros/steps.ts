// Stepping through a run, by pausing it after every instruction.
import { type Block, CalcError, type Engine, type Position, type Result, type State } from "@calc/core";
import { locate } from "@calc/core/kit";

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
  let block: Block;
  try {
    block = engine.parse(text, { syntax });
  } catch (error) {
    if (error instanceof CalcError) return { status: "error", state, error };
    throw error;
  }
  const [first] = block.instructions;
  let position = first && locate(block.source, first);
  for (let result = engine.run(state, block, { pauseAfter: 1 }); ; ) {
    const next = engine.status(result.state).position;
    if (position && position.end > position.start && !isSame(position, next) && result.status !== "error") {
      const shown = position.excerpt.slice(position.column - 1).slice(0, position.end - position.start);
      yield { text: shown, position, state: result.state };
    }
    if (result.status !== "paused") return result;
    position = next;
    result = engine.resume(result.state, { pauseAfter: 1 });
  }
}
