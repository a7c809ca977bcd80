import {
  closeSync,
  constants,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { Failure, reasonOf } from "../failure";

/**
 * The file that a new one must replace for `path` to have new content, or nothing for a device or a pipe, which must be
 * written to instead. Renaming alone would replace a link, and ignore that a file is read-only.
 */
export function replaceable(path: string): string | undefined {
  // After a plain stat of a pipe, Node stops following links in a later `require`. A bigint stat has its own buffer.
  const options = { bigint: true, throwIfNoEntry: false } as const;
  const old = statSync(path, options);
  if (!old)
    return lstatSync(path, options) ? replaceable(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
  if (!old.isFile()) return undefined;
  closeSync(openSync(path, constants.O_WRONLY));
  return realpathSync(path);
}

/** Replaces a file so that a crash leaves the old content or the new. It keeps the file's mode, and follows a link. */
export function writeAtomically(path: string, content: string | Buffer, name = path): void {
  // Most runs write nothing, and should not wait for the library to load.
  const atomic: typeof import("write-file-atomic") = require("write-file-atomic");
  try {
    const target = replaceable(path);
    if (target === undefined) writeFileSync(path, content);
    else atomic.sync(target, content);
  } catch (error) {
    throw new Failure(`cannot write ${name}: ${reasonOf(error)}`);
  }
}
