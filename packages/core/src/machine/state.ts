import type { Block, Source } from "../values/block";
import type { ModeValue } from "../values/context";
import type { Value } from "../values/value";
import type { Pile } from "./pile";
import { type Generator, seeded } from "./random";

/** The modes that were set. The others have their initial values. */
export type SetModes = Readonly<Record<string, ModeValue>>;

/** All that undo restores. */
export interface Snapshot {
  readonly stack: Pile;
  readonly variables: ReadonlyMap<string, Value>;
  readonly modes: SetModes;
  readonly random: Generator;
  readonly recording: readonly Source[] | undefined;
  /** The start of the text that led here. */
  readonly entry: string;
}

/** Snapshots, nearest first. Only the first `length` count; see `history.ts`. */
export interface Timeline {
  readonly snapshot: Snapshot;
  readonly rest: Timeline | undefined;
  readonly length: number;
  /** How many are really linked. */
  readonly linked: number;
}

export interface History {
  readonly now: Snapshot;
  readonly past: Timeline | undefined;
  readonly future: Timeline | undefined;
}

/** An instruction. The index after the last one is the end of the block. */
export interface Place {
  readonly block: Block;
  readonly index: number;
}

/** A call, or an operator that is waiting for one. */
export interface FrozenFrame {
  readonly site: Place;
  /** Where to go on afterwards. Without it, the frame below goes on. */
  readonly next: Place | undefined;
  readonly isFunction: boolean;
  /** How many calls have taken the frame over, one from the other. */
  readonly chained: number;
  readonly bindings: readonly (readonly [string, Value | undefined])[];
  readonly operator: string | undefined;
  readonly slots: readonly Value[];
  /** The stack to put back after an error, for an operator with `rescue`. */
  readonly guard: Pile;
}

/** A point in a run, for the recorder: the instruction in the entry's own block, and the one that was running. */
export interface Mark {
  readonly outermost: Place;
  readonly innermost: Place;
}

export interface Unfinished {
  /** What an error goes back to. */
  readonly before: State;
  /** The start of the present undo step. */
  readonly committed: Snapshot;
  readonly block: Block;
  readonly next: Place | undefined;
  /** Outermost first. */
  readonly frames: readonly FrozenFrame[];
  readonly mark: Mark | undefined;
  readonly steps: number;
  /** Whether the stack was used since the start of the undo step. */
  readonly touched: boolean;
  /** Whether the entry has made undo steps of its own, undone or set a memo. */
  readonly managed: boolean;
  /** The question, if it waits for input. */
  readonly prompt: string | undefined;
}

/** A calculator's whole state. It never changes. Its fields are not part of the API: read it through an engine. */
export interface State extends History {
  readonly memos: ReadonlyMap<string, Value>;
  readonly run: Unfinished | undefined;
}

export const NO_MODES: SetModes = Object.freeze({});

export function emptyState(): State {
  const now = {
    stack: undefined,
    variables: new Map(),
    modes: NO_MODES,
    random: seeded(0),
    recording: undefined,
    entry: "",
  };
  return { now, past: undefined, future: undefined, memos: new Map(), run: undefined };
}
