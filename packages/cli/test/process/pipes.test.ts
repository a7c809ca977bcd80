import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CALC } from "./pseudo-terminal";

const start = (args: string[], flags: string[] = []) => spawn(process.execPath, [...flags, CALC, ...args], { env: {} });

test("the built command runs without generating code, also under --timeout", async () => {
  const child = start(["--timeout", "60", "3 4 +"], ["--disallow-code-generation-from-strings"]);
  expect(await text(child.stdout)).toBe("7\n");
});

test("a closed pipe ends it quietly", async () => {
  const child = start(["{true} {1 echo} while"]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});

test("Ctrl-C ends it quietly, inside one long operator", async () => {
  const child = start(['"started" echo 7 9000000 ^ 3 9000000 ^ gcd']);
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [null, "SIGINT"]]);
});

test("it answers each line of a pipe before the next has come", async () => {
  const child = start([]);
  for (let line = 1; line <= 40; line++) {
    child.stdin.write(`${line} echo\n`);
    expect(String(await once(child.stdout, "data"))).toBe(`${line}\n`);
  }
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});
