import { spawnSync } from "node:child_process";
import { readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { CALC } from "../../packages/cli/test/process/pseudo-terminal";
import { inFolder } from "../../packages/cli/test/run-command";
import { THOROUGH } from "./chance";

const KILLER = fileURLToPath(new URL("die-at.cjs", import.meta.url));

/** Runs the command until its change number `moment` to the folder, and says whether it got that far. */
function isKilled(folder: string, args: string[], input: string, moment: number): boolean {
  const env = { CALC_HOME: join(folder, ".calc"), DIE_AT: String(moment) };
  const { signal, status } = spawnSync(process.execPath, ["--require", KILLER, CALC, ...args], {
    cwd: folder,
    env,
    input,
  });
  expect(signal ?? status).toBeOneOf(["SIGKILL", 0]);
  return signal !== null;
}

const SAVES = [
  ["a session", "state.json", ["--session", "state.json", "--seed", "1"]],
  ["a macro", ".calc/macros/twice.macro", ["macro", "record", "twice", "--force", "5"]],
];

// Each moment takes a process of its own, and all files are written in the same way.
test.each(SAVES.slice(0, THOROUGH))(
  "killed at any moment of saving %s, the command leaves the old file or the new one",
  (_, name, args) =>
    inFolder({}, async (calc, link) => {
      const folder = realpathSync(link);
      const path = join(folder, name);
      await calc(args, { stdin: "1 2 +" });
      const old = readFileSync(path, "utf8");
      const left: string[] = [];
      while (isKilled(folder, args, "2 *", left.length + 1)) {
        left.push(readFileSync(path, "utf8"));
        writeFileSync(path, old);
        // The next run would wait some seconds before it took this lock for an abandoned one.
        rmSync(`${path}.lock`, { recursive: true, force: true });
      }
      const fresh = readFileSync(path, "utf8");
      expect(fresh).not.toBe(old);
      expect(left.length).toBeGreaterThan(3);
      for (const content of left) expect(content).toBeOneOf([old, fresh]);
    }),
);
