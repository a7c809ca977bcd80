import { randomBytes } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { Failure, reasonOf } from "../failure";
import { replaceable } from "./write";

const CHUNK_BYTES = 1 << 20;
const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Replaces a file with what `produce` writes, if it succeeds. This is `writeAtomically` for content that is too large
 * to hold. No signal handler can run during synchronous work, so the content is gathered in a file without a name,
 * which goes with the process however that ends.
 */
export function replaceFile(path: string, name: string, produce: (write: (bytes: Uint8Array) => void) => void): void {
  const attempt = <T>(call: () => T): T => {
    try {
      return call();
    } catch (error) {
      throw new Failure(`cannot write ${name}: ${reasonOf(error)}`);
    }
  };
  const target = attempt(() => replaceable(path));
  const descriptor = attempt(() => (target === undefined ? openSync(path, "w") : openNameless(target)));
  try {
    produce((bytes) => attempt(() => writeFileSync(descriptor, bytes)));
    if (target !== undefined) attempt(() => undisturbed(() => publish(descriptor, target)));
  } finally {
    closeSync(descriptor);
  }
}

const draftOf = (target: string): string => `${target}.${randomBytes(4).toString("hex")}.tmp`;

function openNameless(target: string): number {
  const draft = draftOf(target);
  const descriptor = openSync(draft, "wx+", 0o600);
  rmSync(draft);
  return descriptor;
}

/** Copies the content beside the target, and then gives it the target's name. */
function publish(content: number, target: string): void {
  const mode = statSync(target, { throwIfNoEntry: false })?.mode;
  const draft = draftOf(target);
  const descriptor = openSync(draft, "wx");
  try {
    try {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      for (let at = 0, length = -1; length !== 0; at += length) {
        length = readSync(content, chunk, 0, chunk.length, at);
        writeFileSync(descriptor, chunk.subarray(0, length));
      }
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Ignores requests to end during the command's last piece of work. */
function undisturbed(work: () => void): void {
  const ignore = (): void => {};
  for (const signal of ENDING_SIGNALS) process.on(signal, ignore);
  try {
    work();
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, ignore);
  }
}
