import type { Engine } from "../engine/api";
import { createEngine } from "../engine/engine";
import type { CalcError } from "../errors/calc-error";
import type { Result } from "../machine/entry";
import type { State } from "../machine/state";
import type { Host } from "../values/context";
import type { Value } from "../values/value";
import { type Completion, complete } from "./completion";
import { type Help, help, type Topic, topics } from "./help";
import { type Highlight, highlight } from "./highlight";
import { type ModeLine, modeLine } from "./mode-line";
import { abbreviate, type Room, type StackView, stackView } from "./stack-view";
import { likelySyntax, syntaxFor } from "./syntaxes";
import { userNames, userWord, type Word } from "./words";

/** What an entry would do. It is `unknown` if that takes long, or needs the host or an answer. */
export type Preview =
  | { readonly status: "done"; readonly state: State }
  | { readonly status: "error"; readonly error: CalcError }
  | { readonly status: "incomplete" | "unknown" };

/** What every front end shows around a calculation, as plain data. No method changes a state or reaches the host. */
export interface Assistant {
  /** The names that could finish `before`, which is the text up to the cursor. */
  complete(state: State, before: string, syntax?: string): Completion;
  highlight(state: State, text: string, syntax?: string): Highlight[];
  /** Looks `query` up as a word, then as a topic, and otherwise searches for it. An empty one lists the topics. */
  help(query: string, state?: State): Help;
  /** All operators by topic: the menus of a keypad. */
  topics(): Topic[];
  /** The user's variables, macros and functions, by name. */
  definitions(state: State, count?: number): Word[];
  /** As much of the top of the stack as fits. Its cost depends on the room, and not on the stack. */
  stackView(state: State, room: Room): StackView;
  /** A value in lines of at most `width` printable characters. */
  abbreviate(state: State, value: Value, width: number): string;
  /** The usual modes are the initial ones, or those of `usual`. */
  modeLine(state: State, usual?: State): ModeLine;
  /** The syntax to run a typed line in. In infix, a lone word such as `undo`, `drop` or `degrees-on` is RPN. */
  syntaxFor(state: State, text: string, syntax: string): string;
  /** For a text that has failed, the other syntax if the text looks like that one and runs in it. */
  likelySyntax(state: State, text: string, syntax: string): "rpn" | "infix" | undefined;
  preview(state: State, text: string, syntax?: string): Preview;
  /** A preview of any run, such as that of a key. `run` gets an engine that has a small budget and no host. */
  rehearse(run: (engine: Engine) => Result): Preview;
}

/** About 10 ms of work, so that it can be done for each key. */
const STEPS = 500_000;

/** With a clock, previews can also show what depends on the date. */
export function createAssistant(engine: Engine, { now, timeZone }: Pick<Host, "now" | "timeZone"> = {}): Assistant {
  const limits = { ...engine.limits, steps: Math.min(STEPS, engine.limits.steps) };
  const bounded = createEngine({ plugins: engine.plugins, host: { now, timeZone }, limits });
  return {
    complete: (state, before, syntax = "rpn") => complete(bounded, state, before, syntax),
    highlight: (state, text, syntax = "rpn") => highlight(bounded, state, text, syntax),
    help: (query, state) => help(bounded, query.trim(), state),
    topics: () => topics(bounded),
    definitions: (state, count) =>
      userNames(bounded, state)
        .slice(0, count)
        .map(([name, value]) => userWord(bounded, state, name, value)),
    stackView: (state, room) => stackView(bounded, state, room),
    abbreviate: (state, value, width) => abbreviate(bounded, state, value, width),
    modeLine: (state, usual) => modeLine(bounded, state, usual),
    syntaxFor: (state, text, syntax) => syntaxFor(bounded, state, text, syntax),
    likelySyntax: (state, text, syntax) => likelySyntax(bounded, state, text, syntax),
    preview: (state, text, syntax = "rpn") =>
      previewOf(bounded.run(state, text, { syntax: syntaxFor(bounded, state, text, syntax) })),
    rehearse: (run) => previewOf(run(bounded)),
  };
}

function previewOf(result: Result): Preview {
  if (result.status === "done") return { status: "done", state: result.state };
  if (result.status !== "error" || ["limit-steps", "host"].includes(result.error.code)) return { status: "unknown" };
  return result.error.code === "incomplete" ? { status: "incomplete" } : { status: "error", error: result.error };
}
