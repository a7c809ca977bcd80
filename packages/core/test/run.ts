import { createEngine } from "@calc/core";

export const calc = createEngine();

/** The state after these entries, each of which must succeed. */
export function after(entries, { engine = calc, state = engine.start(), syntax = "rpn" } = {}) {
  return [entries].flat().reduce((before, entry) => {
    const result = engine.run(before, entry, { syntax });
    if (result.status !== "done") throw result.error ?? new Error(result.status);
    return result.state;
  }, state);
}

export const stackAfter = (entries, options = {}) => (options.engine ?? calc).show(after(entries, options)).join(" ");

export const errorOf = (text, { engine = calc, ...options } = {}) => engine.run(engine.start(), text, options).error;

export const throughJson = (state, engine = calc) => engine.load(JSON.parse(JSON.stringify(engine.save(state))));
