import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { main } from "../src/main";
import type { System } from "../src/system/system";

export type Files = Record<string, string | Uint8Array>;

export interface Surroundings {
  readonly stdin?: string | Uint8Array;
  readonly env?: Record<string, string>;
}

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export type Calc = (args: readonly string[], surroundings?: Surroundings) => Promise<Outcome>;

function recorder() {
  const chunks: Uint8Array[] = [];
  const write = (data: string | Uint8Array) => void chunks.push(Buffer.from(data));
  return { isTerminal: false, write, flush() {}, text: () => Buffer.concat(chunks).toString() };
}

/** Runs the command in this process, with `cwd` as the current folder and the home folder. */
async function runIn(cwd: string, args: readonly string[], { stdin = "", env }: Surroundings = {}): Promise<Outcome> {
  const [stdout, stderr] = [recorder(), recorder()];
  const unread = stdin.length > 0 ? [Buffer.from(stdin)] : [];
  const system: System = {
    cwd,
    env: { HOME: cwd, CALC_HOME: join(cwd, ".calc"), NO_COLOR: "1", ...env },
    platform: "linux",
    stdin: { isTerminal: false, read: () => unread.pop() ?? null },
    stdout,
    stderr,
    terminal() {
      throw new Error("there is no terminal");
    },
    now: Date.now,
    timeZone: () => "UTC",
    randomSeed: () => Math.floor(Math.random() * 2 ** 32),
    importModule: (specifier) => import(specifier),
  };
  const status = await main(args, system);
  return { status, stdout: stdout.text(), stderr: stderr.text() };
}

/** Gives `use` the command in a new folder that holds `files`. */
export async function inFolder<T>(files: Files, use: (calc: Calc, folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "calc-test-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await use((args, surroundings) => runIn(folder, args, surroundings), folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs the command once. */
export function calc(args: readonly string[], surroundings: Surroundings & { files?: Files } = {}): Promise<Outcome> {
  return inFolder(surroundings.files ?? {}, (run) => run(args, surroundings));
}
