import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const folder = fileURLToPath(new URL("../examples/", import.meta.url));
const calc = fileURLToPath(new URL("../packages/cli/dist/calc.cjs", import.meta.url));

// The examples use the built packages, as an app would, and may not make code from strings.
test.each(readdirSync(folder).filter((file) => /\.(mjs|calc)$/.test(file)))(
  "%s prints what its .out file says",
  (file) => {
    const args = file.endsWith(".calc") ? [calc, "--no-startup", file] : [file];
    const output = execFileSync(process.execPath, ["--disallow-code-generation-from-strings", ...args], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(output).toBe(readFileSync(`${folder}${file}.out`, "utf8"));
  },
);
