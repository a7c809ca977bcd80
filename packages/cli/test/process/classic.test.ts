import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder } from "../run-command";
import { CALC, inTerminal } from "./pseudo-terminal";

const [CTRL_C, CTRL_D, UP] = ["\x03", "\x04", "\x1b[A"];
const outputOf = (...args: string[]) => [...spawnSync(process.execPath, args, { env: {} }).stdout];

test.skipIf(process.platform === "win32")("calc-dc and a link named dc are dc, whose output is bytes", () =>
  inFolder({}, async (_, folder) => {
    symlinkSync(CALC, join(folder, "dc"));
    expect(outputOf(join(folder, "dc"), "-e", "255P")).toEqual([255]);
    expect(outputOf(CALC.replace(/calc\.cjs$/, "calc-dc.cjs"), "-e", "254P")).toEqual([254]);
  }),
);

test("a closed pipe is a failure", async () => {
  const child = spawn(process.execPath, [CALC, "bc", "-e", "while (1) 1"], { env: {} });
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([141, null]);
});

test("on a terminal, bc recovers from errors and Ctrl-C, recalls lines and asks for input", () =>
  inFolder({}, async (_, folder) => {
    const { type, child, ended } = inTerminal(["bc"], folder);
    await type("", />>>$/);
    await type("x = 6\r1 / 0\r", /divide by zero[^>]*>>>$/);
    await type('print "started\\n"; while (1) x += 1\r', /\nstarted$/);
    await type(CTRL_C, /interrupted\n>>>$/);
    await type(`half typed${CTRL_C}`, /Ctrl-D exits\n>>>$/);
    await type("x * read()\r", /read>$/);
    await type("7\r", /\n42\n>>>$/);
    await type(`${UP}\r`, /\n7\n>>>$/);
    child.write(CTRL_D);
    expect(await ended).toMatchObject({ exitCode: 0 });
  }));

test("on a terminal, dc keeps its stack through Ctrl-C", () =>
  inFolder({}, async (_, folder) => {
    const { type, child, ended } = inTerminal(["dc"], folder);
    await type("6 7 *\r[started]p [dx]dx\r", /\nstarted$/);
    await type(CTRL_C, /interrupted$/);
    await type("p\r", /\n42$/);
    await type(CTRL_C, /Ctrl-D exits$/);
    child.write("q\r");
    expect(await ended).toMatchObject({ exitCode: 0 });
  }));
