import { Failure, reasonOf } from "../failure";

/** Replaces a file so that a crash leaves the old content or the new. It keeps the file's mode, and follows a link. */
export function writeAtomically(path: string, content: string | Buffer, name = path): void {
  // Most runs write nothing, and should not wait for the library to load.
  const atomic: typeof import("write-file-atomic") = require("write-file-atomic");
  try {
    atomic.sync(path, content);
  } catch (error) {
    throw new Failure(`cannot write ${name}: ${reasonOf(error)}`);
  }
}
