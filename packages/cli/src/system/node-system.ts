import { descriptorInput, descriptorOutput } from "./descriptors";
import type { System } from "./system";

/** The running Node process. */
export function nodeSystem(importModule: System["importModule"]): System {
  const stdout = descriptorOutput(1, "standard output");
  const stderr = descriptorOutput(2, "standard error");
  return {
    get cwd() {
      return process.cwd();
    },
    env: process.env,
    platform: process.platform,
    stdin: descriptorInput(0, stdout.flush),
    stdout,
    stderr: {
      get isTerminal() {
        return stderr.isTerminal;
      },
      write(data) {
        stdout.flush();
        stderr.write(data);
        stderr.flush();
      },
      flush: stderr.flush,
    },
    terminal: () => ({ input: process.stdin, output: process.stdout }),
    now: Date.now,
    timeZone: () => Intl.DateTimeFormat().resolvedOptions().timeZone,
    randomSeed: () => Math.floor(Math.random() * Number.MAX_SAFE_INTEGER),
    importModule,
  };
}

/** The same, with no input and its output thrown away. */
export function silentSystem(): System {
  const silent = { isTerminal: false, write: (): void => {}, flush: (): void => {} };
  const stdin = { isTerminal: false, read: () => null };
  return { ...nodeSystem(async () => ({})), stdin, stdout: silent, stderr: silent };
}
