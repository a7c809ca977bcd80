import { randomBytes } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { Failure, reasonOf } from "../failure";

/**
 * Replaces a file with what `produce` writes, if it succeeds. This is `writeAtomically` for content that is too large
 * to hold: it goes to a file beside the target, which takes the target's name when it is complete.
 */
export function replaceFile(path: string, name: string, produce: (write: (bytes: Uint8Array) => void) => void): void {
  const attempt = <T>(call: () => T): T => {
    try {
      return call();
    } catch (error) {
      throw new Failure(`cannot write ${name}: ${reasonOf(error)}`);
    }
  };
  const old = attempt(() => statSync(path, { bigint: true, throwIfNoEntry: false }));
  // A device or a pipe must be written to, not replaced.
  const isDirect = old !== undefined && !old.isFile();
  const target = old && !isDirect ? realpathSync(path) : path;
  const draft = isDirect ? path : `${target}.${randomBytes(4).toString("hex")}.tmp`;
  const descriptor = attempt(() => openSync(draft, isDirect ? "w" : "wx"));
  try {
    try {
      if (old && !isDirect) attempt(() => fchmodSync(descriptor, Number(old.mode)));
      produce((bytes) => attempt(() => writeFileSync(descriptor, bytes)));
      if (!isDirect) attempt(() => fsyncSync(descriptor));
    } finally {
      closeSync(descriptor);
    }
    if (!isDirect) attempt(() => renameSync(draft, target));
  } finally {
    if (!isDirect) rmSync(draft, { force: true });
  }
}
