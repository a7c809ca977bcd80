import type { Command } from "./command";

/** What runs when no subcommand is named. */
export const RUN: Command = {
  usage: "[WORDS]",
  summary: "Run words, scripts or standard input, and print the stack",
  load: () => import("./run"),
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    keys: {
      usage: "[KEYS]",
      summary: "Type Emacs Calc's keys, such as '2 RET 3 + Q'",
      load: () => import("./keys"),
    },
    macro: {
      usage: "record|play|list|show|edit|remove [NAME] [WORDS]",
      summary: "Keep macros; WORDS run before one is recorded or played",
      options: {
        keys: { summary: "Record Calc's keys instead of words" },
        description: { value: "TEXT", summary: "Say what the recorded macro does" },
        force: { summary: "Replace a macro of the same name" },
        times: { value: "N", summary: "Play the macro N times" },
        trace: { summary: "Print the stack after each step of the macro" },
        as: { value: "FORM", choices: ["words", "keys"], summary: "Show the macro as words or as keys" },
      },
      load: () => import("./macro"),
    },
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
    tui: {
      usage: "",
      summary: "Start the full-screen calculator",
      options: {
        keys: { summary: "Start with Emacs Calc's keys and modes" },
        theme: { value: "NAME", choices: ["terminal", "dark", "light"], summary: "The colours" },
      },
      load: () => import("./tui"),
    },
    completion: {
      usage: "bash|zsh|fish",
      summary: "Print a script that completes this command in a shell",
      load: () => import("./completion"),
    },
    help: {
      usage: "[WORD]",
      summary: "Explain a word, list a topic, or search",
      load: () => import("./help"),
    },
  }),
);
