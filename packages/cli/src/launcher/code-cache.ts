// Parsing the engine and its plug-ins takes longer than most calculations, so the build stores V8's bytecode for them.
// V8 ignores a cache that another version of it made, and then compiles the source as usual.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Program = typeof import("./program");

const SOURCE = "program.cjs";
const CACHE = "program.cache";

function compile(folder: string, cachedData?: Buffer): Script {
  const filename = join(folder, SOURCE);
  return new Script(`(function (module, exports, require) {${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData,
  });
}

function instantiate(script: Script, require: NodeJS.Require): Program {
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require);
  return module.exports as Program;
}

function readCache(folder: string): Buffer | undefined {
  try {
    return readFileSync(join(folder, CACHE));
  } catch {
    return undefined;
  }
}

export function loadProgram(folder: string, require: NodeJS.Require): Program {
  return instantiate(compile(folder, readCache(folder)), require);
}

export async function writeCodeCache(folder: string): Promise<void> {
  const { createRequire } = await import("node:module");
  const script = compile(folder);
  await instantiate(script, createRequire(join(folder, SOURCE))).rehearse();
  writeFileSync(join(folder, CACHE), script.createCachedData());
}
