import { existsSync, mkdirSync, rmdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Engine, State } from "@calc/core";
import { codeOf, Failure, reasonOf } from "../failure";
import { sleep } from "../system/sleep";
import { decode } from "./encoding";
import { readBytes } from "./read";
import { writeAtomically } from "./write";

/** A lock is held for one comparison and one write. One that is older than this was left by a killed process. */
const STALE_LOCK_MS = 3000;

/** A saved state on disk. It is only ever replaced by a process that has seen what it holds. */
export class SessionFile {
  private readonly path: string;
  private seen: Buffer | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly name: string,
    cwd: string,
  ) {
    this.path = resolve(cwd, name);
  }

  /** The saved state, or nothing if there is none yet. An empty file, as `mktemp` makes, holds none. */
  load(): State | undefined {
    const bytes = this.content();
    const state = bytes?.length ? this.parse(bytes) : undefined;
    this.seen = bytes;
    return state;
  }

  /** If another process has saved since, this keeps both: it writes beside the file, and throws to say so. */
  save(state: State): void {
    const bytes = Buffer.from(`${JSON.stringify(this.engine.save(state))}\n`);
    withLock(`${this.path}.lock`, () => {
      const current = this.content();
      if (current?.length && !(this.seen && current.equals(this.seen))) this.saveBeside(bytes);
      writeAtomically(this.path, bytes, this.name);
      this.seen = bytes;
    });
  }

  private saveBeside(bytes: Buffer): never {
    const suffix = `.conflict-${process.pid}`;
    writeAtomically(this.path + suffix, bytes, this.name + suffix);
    throw new Failure(`another program has changed ${this.name}, so this session is saved as ${this.name}${suffix}`);
  }

  private content(): Buffer | undefined {
    return existsSync(this.path) ? readBytes(this.path, this.name) : undefined;
  }

  private parse(bytes: Buffer): State {
    try {
      return this.engine.load(JSON.parse(decode(bytes)));
    } catch (error) {
      const reason = error instanceof SyntaxError ? `it is damaged or not JSON (${error.message})` : reasonOf(error);
      throw new Failure(`cannot load ${this.name}: ${reason}\nThe file is left as it is.`);
    }
  }
}

function withLock(lock: string, work: () => void): void {
  const isLocked = acquire(lock);
  try {
    work();
  } finally {
    if (isLocked && existsSync(lock)) rmdirSync(lock);
  }
}

/** Making a folder is atomic. Where that is refused, the write will be too, and says why. */
function acquire(lock: string): boolean {
  for (const deadline = Date.now() + STALE_LOCK_MS; ; ) {
    try {
      mkdirSync(lock);
      return true;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") return false;
    }
    const held = statSync(lock, { throwIfNoEntry: false });
    if (held && !held.isDirectory()) return false;
    if (held && Date.now() > Math.min(deadline, held.mtimeMs + STALE_LOCK_MS)) return true;
    sleep(5);
  }
}
