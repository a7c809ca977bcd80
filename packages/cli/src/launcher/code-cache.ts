// Parsing the engine and its plug-ins takes longer than most calculations, so the build stores V8's bytecode for them.
// V8 ignores a cache that another version of it made, and then compiles the source as usual.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Program = typeof import("./program");

function compile(stem: string, cachedData?: Buffer): Script {
  const filename = `${stem}.cjs`;
  return new Script(readFileSync(filename, "latin1"), { filename, cachedData });
}

/** Makes a bundle one function in ASCII, which then loads without being decoded or copied. */
function prepare(stem: string): void {
  const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const source = readFileSync(`${stem}.cjs`, "utf8").replace(/[\x80-\uffff]/g, spell);
  writeFileSync(`${stem}.cjs`, `(function (module, exports, require) {${source}\n})`);
}

function instantiate(script: Script, require: NodeJS.Require): Program {
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require);
  return module.exports as Program;
}

function readCache(stem: string): Buffer | undefined {
  try {
    return readFileSync(`${stem}.cache`);
  } catch {
    return undefined;
  }
}

export function loadProgram(folder: string, name: string, require: NodeJS.Require): Program {
  const stem = join(folder, name);
  return instantiate(compile(stem, readCache(stem)), require);
}

export async function writeCodeCache(folder: string, name: string): Promise<void> {
  const { createRequire } = await import("node:module");
  const stem = join(folder, name);
  prepare(stem);
  const script = compile(stem);
  await instantiate(script, createRequire(`${stem}.cjs`)).rehearse();
  writeFileSync(`${stem}.cache`, script.createCachedData());
}
