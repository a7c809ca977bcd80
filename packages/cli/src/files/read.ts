import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Failure, reasonOf } from "../failure";
import { decode, withUnixLineEnds } from "./encoding";

/** Reads a file, and calls it `name` if that fails. */
export function readBytes(path: string, name = path): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Failure(`cannot read ${name}: ${reasonOf(error)}`);
  }
}

/** Reads text in any usual encoding and with any line ends. */
export function readText(file: string, cwd: string): string {
  return withUnixLineEnds(decode(readBytes(resolve(cwd, file), file)));
}

/** Reads source text. A `#!` line becomes an empty one, so that lines keep their numbers. */
export function readScript(file: string, cwd: string): string {
  const text = readText(file, cwd);
  if (text.includes("\0")) throw new Failure(`cannot run ${file}: it is not text in UTF-8, UTF-16 or Windows-1252`);
  return text.replace(/^#!.*/, "");
}
