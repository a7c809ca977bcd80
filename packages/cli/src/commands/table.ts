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
      usage: "record|play|list|show|edit|import|remove [NAME] [WORDS]",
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
    each: {
      usage: "TABLE [--as COLUMN] PROGRAM",
      summary: "Run a program on each row of a table, and add its result as a column",
      options: {
        as: { value: "COLUMN", summary: "The result's column; by default, result" },
        push: { value: "A,B", summary: "Put these columns on the stack first" },
        "keep-going": { summary: "Report rows that fail, and leave their result empty" },
        output: { short: "o", value: "FILE", summary: "Replace FILE, which may be the table, when all is done" },
      },
      load: () => import("./each"),
    },
    embed: {
      usage: "FILE...",
      summary: "Fill in the results of the calc blocks in a Markdown file, and print it",
      options: {
        write: { summary: "Replace the file instead of printing it" },
        check: { summary: "Fail if a result is out of date" },
        watch: { summary: "Do it again whenever the file changes" },
      },
      load: () => import("./embed"),
    },
    plot: {
      usage: "[TABLE] CURVE...",
      summary: "Draw formulas, macros, vectors or the columns of a table",
      options: {
        x: { value: "VALUES", summary: "A range such as 0..2pi, a column or a vector" },
        y: { value: "RANGE", summary: "The range to show, or a heat map's second variable" },
        style: { value: "STYLE", choices: ["line", "scatter", "histogram", "heatmap"], summary: "How to draw" },
        bins: { value: "N", summary: "The number of a histogram's bars" },
        log: { value: "AXES", choices: ["x", "y", "xy", "z"], summary: "Make these axes logarithmic" },
        title: { value: "TEXT", summary: "Write this above the plot" },
        "x-label": { value: "TEXT", summary: "Name the horizontal axis" },
        "y-label": { value: "TEXT", summary: "Name the vertical axis" },
        size: { value: "WxH", summary: "The size in characters or, for SVG, in pixels" },
        rpn: { summary: "Read each curve as RPN that turns x into y" },
        output: { short: "o", value: "FILE", summary: "Write SVG to FILE; - is standard output" },
      },
      load: () => import("./plot"),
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
