import type { ReadStream, WriteStream } from "node:tty";

export interface Input {
  readonly isTerminal: boolean;
  /** Waits for the next bytes. Returns null at the end. */
  read(): Uint8Array | null;
  /** Waits at most so long for bytes or the end, and says if `read` would now return at once. */
  wait?(milliseconds: number): boolean;
}

export interface Output {
  readonly isTerminal: boolean;
  write(data: string | Uint8Array): void;
  /** Sends what is buffered. Reading input and ending the command do this by themselves. */
  flush(): void;
  /** The exit status if the reader goes away, as `head` does. By default that is no failure; with "error" the write fails. */
  statusIfClosed?: number | "error" | undefined;
}

/** The process that the command runs in. Files are real ones, named relative to `cwd`. */
export interface System {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly platform: string;
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Standard input and output as streams, for the interactive front ends. */
  terminal(): { readonly input: ReadStream; readonly output: WriteStream };
  /** Milliseconds since 1970 UTC. */
  now(): number;
  timeZone(): string;
  randomSeed(): number;
  /** A real `import()`, which can load ES modules. */
  importModule(specifier: string): Promise<unknown>;
}
