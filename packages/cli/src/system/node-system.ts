import { basename } from "node:path";
import { descriptorInput, descriptorOutput } from "./descriptors";
import type { System } from "./system";

/** The running Node process. */
export function nodeSystem(importModule: System["importModule"]): System {
  const stdout = descriptorOutput(1, "standard output");
  const stderr = descriptorOutput(2, "standard error");
  return {
    program: basename(process.argv[1] ?? "calc"),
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
