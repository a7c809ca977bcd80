import type { CommandLine, Grammar } from "../arguments/parse";
import type { System } from "../system/system";

/** All that a command is given. */
export interface Invocation extends CommandLine {
  readonly system: System;
  readonly commands: ReadonlyMap<string, Command>;
}

/** A subcommand as the table lists it. Its code is loaded only when it runs. */
export interface Command extends Grammar {
  /** What follows its name in the help. */
  readonly usage: string;
  readonly summary: string;
  /** `run` returns the exit status. It may throw a `Failure` or a `CalcError`, which `main` reports. */
  readonly load: () => Promise<{ run(invocation: Invocation): number | Promise<number> }>;
}
