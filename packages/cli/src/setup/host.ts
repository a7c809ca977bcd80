import { appendFileSync, existsSync } from "node:fs";
import { dirname, isAbsolute, join, normalize, resolve } from "node:path";
import { CalcError, type Host } from "@calc/core";
import { reasonOf } from "../failure";
import { readText } from "../files/read";
import { writeAtomically } from "../files/write";
import type { System } from "../system/system";

/** Where a program's output goes, and where its questions are answered. */
export type Dialogue = Pick<Host, "write" | "input">;

/** Grants a program the user's files and clock. */
export function createHost(system: System, dialogue: Dialogue): Host {
  return {
    ...dialogue,
    resolve: (path, from) => (from === undefined || isAbsolute(path) ? normalize(path) : join(dirname(from), path)),
    readFile: (path) => asHostCall(() => readText(path, system.cwd)),
    writeFile: (path, text, { append }) => asHostCall(() => writeFile(resolve(system.cwd, path), path, text, append)),
    fileExists: (path) => existsSync(resolve(system.cwd, path)),
    now: system.now,
    timeZone: system.timeZone,
  };
}

function writeFile(path: string, name: string, text: string, append: boolean): void {
  if (append) appendFileSync(path, text);
  else writeAtomically(path, text, name);
}

/** Makes a failure one that the machine gives a position, and that `iferror` can catch. */
function asHostCall<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw new CalcError("host", reasonOf(error));
  }
}
