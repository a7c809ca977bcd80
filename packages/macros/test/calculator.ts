import { createEngine, type Engine, type Result, type State } from "@calc/core";
import { plugins } from "@calc/core/all";
import { CALC_MODES, keys, press } from "@calc/macros";

export const engine = createEngine({ plugins: [...plugins, keys] });
export const fresh = engine.start(CALC_MODES);

export function done(result: Result): State {
  if (result.status === "error") throw result.error;
  if (result.status !== "done") throw new Error(`the run is ${result.status}`);
  return result.state;
}

export function typed(text: string, state = fresh, on: Engine = engine): State {
  return done(on.run(state, text, { syntax: "keys" }));
}

/** Presses keys one by one. They are written with a space between each two. */
export function pressed(text: string, state = fresh): State {
  return text.split(" ").reduce((before, key) => done(press(engine, before, key)), state);
}

export function shown(state: State): string {
  return engine.show(state).join("; ");
}

export function reloaded(state: State): State {
  return engine.load(JSON.parse(JSON.stringify(engine.save(state))));
}
