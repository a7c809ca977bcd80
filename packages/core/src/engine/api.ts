import type { Position } from "../errors/calc-error";
import type { Result } from "../machine/entry";
import type { State } from "../machine/state";
import type { Calculator, Catalog } from "../registry/operator";
import type { Mode, Plugin, Token } from "../registry/plugin";
import type { SavedState } from "../storage/format";
import type { Block, Source } from "../values/block";
import type { Host, Limits, Modes } from "../values/context";
import type { Value } from "../values/value";
import type { Input } from "./conversion";
import type { Program } from "./program";

export interface EngineOptions {
  readonly plugins?: readonly Plugin[];
  readonly host?: Host;
  /** Any of them may be `Infinity`. */
  readonly limits?: Partial<Limits>;
}

/** Modes by name, and the seed of the random generator. */
export type Settings = Partial<Modes> & { readonly seed?: number };

export interface TextOptions {
  /** `"rpn"` by default, `"infix"`, or one of a plug-in. */
  readonly syntax?: string | undefined;
  /** Where the text comes from, for errors and for `include`. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export interface RunOptions extends TextOptions {
  /** Stops as `"paused"` after about this many steps. */
  readonly pauseAfter?: number | undefined;
}

export interface ResumeOptions {
  readonly pauseAfter?: number | undefined;
  /** The answer to a run that is waiting. Null is the end of the input. */
  readonly input?: string | null | undefined;
}

export interface CompileOptions extends TextOptions {
  /** The modes and definitions to evaluate with. */
  readonly state?: State | undefined;
}

export interface Status {
  /** Whether an entry is unfinished. */
  readonly run: "paused" | "waiting" | undefined;
  readonly prompt: string | undefined;
  /** What an unfinished entry runs next, unless it is at the end of a block. */
  readonly position: Position | undefined;
  /** The text recorded so far, while a recording is under way. */
  readonly recording: readonly Source[] | undefined;
}

/** A set of plug-ins, a host and limits. It holds no state: each method takes one, and none changes it. */
export interface Engine {
  readonly plugins: readonly Plugin[];
  readonly operators: Catalog;
  readonly modeList: readonly Mode[];
  readonly limits: Limits;

  start(settings?: Settings): State;
  /** Sets modes. This and `define` make no undo step. */
  configure(state: State, settings: Settings): State;
  define(state: State, name: string, value: Input): State;

  /** Runs one entry: text, or a block such as a macro. It never throws on account of the text. */
  run(state: State, entry: string | Block, options?: RunOptions): Result;
  resume(state: State, options?: ResumeOptions): Result;
  /** Gives up an unfinished entry, and returns the state from before it. */
  cancel(state: State): State;
  compile(text: string, options?: CompileOptions): Program;

  record(state: State): Result;
  stop(state: State): Result;
  play(state: State, options?: { readonly times?: number; readonly pauseAfter?: number }): Result;
  /** The last recording. */
  recorded(state: State): Block | undefined;

  /** The stack as text, bottom first. */
  show(state: State): string[];
  /** A value as `show` gives it, in the modes of a state or else in the initial ones. */
  format(value: Value, state?: State): string;
  /** The top `count` values, or all, bottom first. */
  stack(state: State, count?: number): Value[];
  depth(state: State): number;
  modes(state: State): Modes;
  /** The user's variables, functions and macros. */
  variables(state: State): ReadonlyMap<string, Value>;
  status(state: State): Status;
  /** The states that undo and redo lead to, nearest first, and the text of the entry that led to this one. */
  history(state: State): { readonly entry: string; readonly undo: readonly State[]; readonly redo: readonly State[] };

  /** Compiles text to a block without running it. Throws a `CalcError`. */
  parse(text: string, options?: TextOptions): Block;
  /** False if more text has to follow, as after an open bracket. */
  isComplete(text: string, syntax?: string): boolean;
  tokenize(text: string, syntax?: string): readonly Token[];
  /** Arithmetic in a state's modes, with one entry's budget, and what plug-ins keep in that state. */
  context(state: State): Calculator & { memo(name: string): Value | undefined };

  /** With `history: false`, nothing that was undone or can be undone is in it, as suits a state that is shared. */
  save(state: State, options?: { readonly history?: boolean }): SavedState;
  /** Throws a `CalcError` that says whether the data is damaged, edited or newer, or needs a plug-in. */
  load(data: unknown): State;
}
