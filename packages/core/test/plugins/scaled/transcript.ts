import { createEngine } from "@calc/core";

/** An engine whose output is collected, and whose input is these lines. */
export function printing(plugin, { lines = [], limits } = {}) {
  const written = [];
  const unread = [...lines];
  const host = {
    write: (text) => written.push(Buffer.from(text)),
    writeBytes: (bytes) => written.push(bytes),
    input: () => unread.shift() ?? null,
  };
  const engine = createEngine({ plugins: [plugin], host, limits });
  const options = { syntax: plugin.name };
  const bytes = () => Buffer.concat(written.splice(0));
  return { engine, options, bytes, run: (text, state = engine.start()) => engine.run(state, text, options) };
}

/** What a program prints, with its lines joined by spaces. An error is thrown. */
export function printed(plugin, text, settings) {
  const { run, bytes } = printing(plugin, settings);
  const { error } = run(text);
  if (error) throw error;
  return bytes().toString().trimEnd().replaceAll("\n", " ");
}

/** The same, from a run that goes through JSON every `steps` steps. */
export function printedWithPauses(plugin, text, steps, settings) {
  const { engine, options, bytes } = printing(plugin, settings);
  let result = engine.run(engine.start(), text, { ...options, pauseAfter: steps });
  while (result.status === "paused") {
    result = engine.resume(engine.load(JSON.parse(JSON.stringify(engine.save(result.state)))), { pauseAfter: steps });
  }
  if (result.error) throw result.error;
  return bytes().toString().trimEnd().replaceAll("\n", " ");
}
