// calc dc
import { createDc, dcEntryLength } from "@calc/core/dc";
import type { Invocation } from "../command";
import { runTool } from "./run";
import type { Tool } from "./tool";

const SETTERS = { scale: "k", seed: "j", obase: "o", ibase: "i" };

const dc: Tool = {
  name: "dc",
  options: { "extended-register": { short: "x", summary: "Read a word after a space as the name of a register" } },
  readsOnAfterFiles: false,
  editsLines: false,
  language(settings) {
    const options = { clamp: settings.clamp, extendedRegisters: settings.has("extended-register") };
    return {
      plugin: createDc(options),
      assignment: (setting, value) => `${value} ${SETTERS[setting]}`,
      entryLength: (text) => dcEntryLength(text, options),
    };
  },
};

export function run({ words, system }: Pick<Invocation, "words" | "system">): Promise<number> {
  return runTool(dc, words, system);
}
