import type { Command } from "./command";

/** What runs when no subcommand is named. */
export const RUN: Command = {
  usage: "[WORDS]",
  summary: "Run words, scripts or standard input, and print the stack",
  load: () => import("./run"),
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    dc: {
      usage: "[OPTIONS] [FILES]",
      summary: "Run dc programs; calc dc --help lists its options",
      raw: true,
      load: () => import("./classic/dc"),
    },
    bc: {
      usage: "[OPTIONS] [FILES]",
      summary: "Run bc programs; calc bc --help lists its options",
      raw: true,
      load: () => import("./classic/bc"),
    },
    help: {
      usage: "[WORD]",
      summary: "Explain a word, list a topic, or search",
      load: () => import("./help"),
    },
  }),
);
