import { execFileSync, spawn } from "node:child_process";
import { chmodSync, lstatSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { writeAtomically } from "../src/files/write";
import { inFolder } from "./run-command";

const NOBODY = 65_534;
const TABLE = { "t.csv": "a\n1\n" };
const WRITERS = [[["--session", "out", "1"]], [["each", "t.csv", "a", "-o", "out"]], [['"x" "out" write-to-file']]];

/** Permissions do not bind root. */
async function withoutPrivileges(folder, work) {
  if (process.geteuid() !== 0) return work();
  chmodSync(folder, 0o777);
  process.seteuid(NOBODY);
  try {
    return await work();
  } finally {
    process.seteuid(0);
  }
}

describe.skipIf(process.platform === "win32")("files", () => {
  test.each(WRITERS)("%j writes through a link to a file that is not there yet", (args) =>
    inFolder(TABLE, async (calc, folder) => {
      symlinkSync("target", join(folder, "out"));
      expect((await calc(args)).status).toBe(0);
      expect([lstatSync(join(folder, "out")).isSymbolicLink(), lstatSync(join(folder, "target")).isFile()]).toEqual([
        true,
        true,
      ]);
    }),
  );

  test.each(WRITERS)("%j leaves a read-only file alone", (args) =>
    inFolder({ ...TABLE, out: "" }, async (calc, folder) => {
      // This loads the command's code, which another user may not be allowed to read.
      await calc(args.map((word) => word.replace("out", "other")));
      chmodSync(join(folder, "out"), 0o444);
      const { status, stderr } = await withoutPrivileges(folder, () => calc(args));
      expect([status, stderr]).toEqual([1, expect.stringContaining("cannot write out: permission denied")]);
      expect(readFileSync(join(folder, "out"), "utf8")).toBe("");
    }),
  );

  test("a pipe is written to, not replaced", () =>
    inFolder({}, async (_, folder) => {
      const pipe = join(folder, "pipe");
      execFileSync("mkfifo", [pipe]);
      const reader = spawn("cat", [pipe]);
      writeAtomically(pipe, "through");
      expect([lstatSync(pipe).isFIFO(), await text(reader.stdout)]).toEqual([true, "through"]);
    }));

  test("a folder of macros that cannot be read is a warning, and one of plug-ins is named", () =>
    inFolder({ ".calc/startup.calc": "" }, async (calc, folder) => {
      await calc(["1"]);
      mkdirSync(join(folder, ".calc/macros"), { mode: 0 });
      const sum = () => withoutPrivileges(folder, () => calc(["1 2 +"]));
      expect(await sum()).toEqual({
        status: 0,
        stdout: "3\n",
        stderr: expect.stringContaining("macros: permission denied"),
      });
      mkdirSync(join(folder, ".calc/plugins"), { mode: 0 });
      expect((await sum()).stderr).toContain("plugins: permission denied");
    }));
});
