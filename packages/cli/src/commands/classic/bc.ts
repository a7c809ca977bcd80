// calc bc
import { type BcOptions, bcEntryLength, createBc, EXTENDED_KEYWORDS } from "@calc/core/bc";
import { describeFailure, Failure } from "../../failure";
import type { Invocation } from "../command";
import type { Settings } from "./options";
import { runTool } from "./run";
import type { Tool } from "./tool";

const LIBRARY_SCALE = "20";

function strictness(settings: Settings): BcOptions["posix"] {
  const { env, stderr } = settings.system;
  if (settings.has("standard") || env.POSIXLY_CORRECT !== undefined) return true;
  return settings.has("warn") && ((warning) => stderr.write(`warning: ${describeFailure(warning)}\n`));
}

function redefinedKeywords(settings: Settings): string[] {
  const words = settings.all("redefine");
  const refused = words.find((word) => !EXTENDED_KEYWORDS.includes(word));
  if (refused === undefined) return words;
  throw new Failure(`cannot redefine "${refused}": only these can be: ${EXTENDED_KEYWORDS.join(" ")}`);
}

const bc: Tool = {
  name: "bc",
  options: {
    mathlib: { short: "l", summary: `Load the math libraries, and set the scale to ${LIBRARY_SCALE}` },
    "global-stacks": { short: "g", summary: "Restore scale, ibase, obase and seed when a function returns" },
    standard: { short: "s", summary: "Refuse what POSIX does not have; so does POSIXLY_CORRECT" },
    warn: { short: "w", summary: "Warn of what POSIX does not have" },
    redefine: { short: "r", value: "WORD", summary: "Read a keyword as an ordinary name" },
    quiet: { short: "q", summary: "Show no banner, even if BC_BANNER asks for one" },
  },
  readsOnAfterFiles: true,
  editsLines: true,
  language(settings) {
    const options: BcOptions = {
      library: settings.has("mathlib"),
      clamp: settings.clamp,
      globalStacks: settings.has("global-stacks"),
      redefined: redefinedKeywords(settings),
      posix: strictness(settings),
    };
    // Someone at a keyboard wants the result of an `if` now.
    const waitsForElse = !settings.system.stdin.isTerminal;
    return {
      plugin: createBc(options),
      scale: options.library ? LIBRARY_SCALE : undefined,
      assignment: (setting, value) => `${setting} = ${value}`,
      entryLength: (text, limits) => bcEntryLength(text, limits, options, waitsForElse),
    };
  },
};

export function run({ words, system }: Pick<Invocation, "words" | "system">): Promise<number> {
  return runTool(bc, words, system);
}
