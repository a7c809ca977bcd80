import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseMacro } from "@calc/macros";
import { describeFailure, Failure, reasonOf } from "../../failure";
import { readText } from "../../files/read";
import { openCalculation } from "../../setup/calculation";
import type { System } from "../../system/system";
import { checkMacro } from "./listing";
import type { Request } from "./request";

/** The setting is a shell command, as it is for git. The path is passed apart from it, so it stays text. */
function runEditor({ env, platform, cwd }: System, path: string): void {
  const windows = platform === "win32";
  const editor = env.VISUAL || env.EDITOR || (windows ? "notepad" : "vi");
  const { error, status } = windows
    ? spawnSync(`${editor} "%CALC_DRAFT%"`, { shell: true, stdio: "inherit", cwd, env: { ...env, CALC_DRAFT: path } })
    : spawnSync("/bin/sh", ["-c", `${editor} "$1"`, "sh", path], { stdio: "inherit", cwd, env });
  if (error || status !== 0) throw new Failure(`the editor (${editor}) failed${error ? `: ${reasonOf(error)}` : ""}`);
}

/** Edits a copy, which replaces the macro only if it can be read. */
export async function edit({ invocation, folder, name }: Request): Promise<number> {
  const { system } = invocation;
  const { engine, state } = await openCalculation(invocation);
  const before = folder.text(name);
  const scratch = mkdtempSync(join(tmpdir(), "calc-macro-"));
  const draft = join(scratch, basename(folder.pathOf(name)));
  writeFileSync(draft, before);
  try {
    runEditor(system, draft);
    const text = readText(draft, system.cwd);
    if (text !== before) {
      checkMacro(engine, state, parseMacro(text, draft), text);
      if (folder.text(name) !== before) throw new Failure(`another program has changed ${folder.pathOf(name)}`);
      folder.write(name, text);
    }
  } catch (error) {
    system.stderr.write(`${describeFailure(error)}\n`);
    throw new Failure(`the edit of ${name} is not saved, and the edited text is in ${draft}`);
  }
  rmSync(scratch, { recursive: true, force: true });
  return 0;
}
