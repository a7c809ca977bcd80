import type { Command } from "./command";

/** What runs when no subcommand is named. */
export const RUN: Command = {
  usage: "[WORDS]",
  summary: "Run words, scripts or standard input, and print the stack",
  load: () => import("./run"),
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    help: {
      usage: "[WORD]",
      summary: "Explain a word, list a topic, or search",
      load: () => import("./help"),
    },
  }),
);
