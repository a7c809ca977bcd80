import type { Engine, State } from "@calc/core";
import type { Assistant } from "@calc/core/assist";
import type { Streams } from "../terminal/terminal";
import type { ThemeName } from "../terminal/theme";

/** What a front end is given. It opens no file itself. Each method throws an error whose message is for the user. */
export interface Environment {
  /** Its host must not answer questions: the front end does, when a run waits. */
  readonly engine: Engine;
  readonly assistant: Assistant;
  readonly state: State;
  readonly syntax: string;
  readonly streams: Streams;
  readonly theme: ThemeName;
  /** Earlier entries, oldest first. */
  readonly history: readonly string[];
  /** What the user should be told first, such as that the start-up file has failed. */
  readonly warnings: readonly string[];

  /** Sends what programs print to `listener` from now on. */
  onOutput(listener: (text: string) => void): void;
  /** Runs work that Ctrl-C's signal can stop at any point, and so can a limit in seconds. */
  interruptibly<T>(work: () => T, seconds?: number): T;
  /** Adds an entry to the history of later runs. */
  remember(entry: string): void;
  /** Stores the state after an entry, if the user has asked for a session file. */
  keep(state: State): void;
  save(file: string, state: State): void;
  load(file: string): State;
}
