import type { Engine } from "../engine/api";
import type { State } from "../machine/state";

/** What a prompt or a mode line says. */
export interface ModeLine {
  /** The modes that differ from the usual ones, such as `degrees` or `precision 50`. */
  readonly modes: readonly string[];
  readonly isRecording: boolean;
}

export function modeLine(engine: Engine, state: State, usual?: State): ModeLine {
  const current = engine.modes(state);
  const expected = engine.modes(usual ?? engine.start());
  // The display switches can be seen by what they do.
  const changed = engine.modeList.filter(({ name }) => current[name] !== expected[name] && !name.startsWith("show-"));
  const modes = changed.map(({ name }) => {
    const value = current[name];
    return value === true ? name : value === false ? `${name} off` : `${name} ${value}`;
  });
  return { modes, isRecording: engine.status(state).recording !== undefined };
}
