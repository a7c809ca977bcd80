import { spawn } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { inFolder } from "../run-command";

const CALC = fileURLToPath(new URL("../../dist/calc.cjs", import.meta.url));
const block = (line) => `\`\`\`calc\n${line}\n\`\`\`\n`;
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

test("calc embed --watch follows a file that is saved by renaming, and outlives an error", () =>
  inFolder({ "n.md": block("1 + 1 =>") }, async (_, cwd) => {
    const file = join(cwd, "n.md");
    const save = (line) => {
      writeFileSync(`${file}~`, block(line));
      renameSync(`${file}~`, file);
    };
    const child = spawn(process.execPath, [CALC, "embed", "n.md", "--watch", "--write"], {
      cwd,
      env: { CALC_HOME: cwd },
    });
    let errors = "";
    child.stderr.on("data", (chunk) => {
      errors += chunk;
    });
    try {
      await eventually(() => readFileSync(file, "utf8")).toBe(block("1 + 1 => 2"));
      save("1 / 0 => 2");
      await eventually(() => errors).toContain("n.md:2:");
      save("20 + 1 => 2");
      await eventually(() => readFileSync(file, "utf8")).toBe(block("20 + 1 => 21"));
    } finally {
      child.kill();
    }
  }));
