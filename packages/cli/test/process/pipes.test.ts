import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { inFolder } from "../run-command";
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

test("a closed pipe that leaves a session unsaved is an error", () =>
  inFolder({}, async (_, folder) => {
    const child = start(["--session", join(folder, "s.json"), "{true} {1 echo} while"]);
    await once(child.stdout, "data");
    child.stdout.destroy();
    const [message, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect([message, status]).toEqual([expect.stringContaining("broken pipe"), 1]);
  }));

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

test.each([[[]], [["input"]], [["each", "-", "a"]], [["--table", "-", "a"]], [["embed", "-"]]])(
  "--timeout ends a wait for standard input: %j",
  async (args) => {
    const child = start(["--timeout", "0.3", ...args]);
    const [message, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect([message, status]).toEqual([expect.stringContaining("timed out after 0.3 s"), 1]);
  },
);

test.each([
  ["Report\n\nqty,price\n1,2\n", "Report\n\nqty,price,result\n1,2,0.5\n", "3,4\n", "3,4,0.75\n"],
  ['{"qty":1,"price":2}\n', '{"qty":1,"price":2,"result":0.5}\n', '{"price":4,"qty":3}\n', '"result":0.75}\n'],
])("calc each answers the rows of a slow pipe as they come: %j", async (first, firstAnswer, next, nextAnswer) => {
  const child = start(["each", "-", "qty price /"]);
  child.stdin.write(first);
  expect(String(await once(child.stdout, "data"))).toBe(firstAnswer);
  child.stdin.write(next);
  expect(String(await once(child.stdout, "data"))).toContain(nextAnswer);
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("calc each waits for a slow pipe to settle an ambiguous cell", async () => {
  const child = start(["each", "-", '"row" echo n']);
  child.stdin.write("n;m\n7;1\n1,234;1\n");
  await once(child.stderr, "data");
  child.stdin.end("2,5;1\n");
  expect(await text(child.stdout)).toBe("n;m;result\n7;1;7\n1,234;1;1,234\n2,5;1;2,5\n");
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"])("%s during --output leaves only the old file", (signal) =>
  inFolder({ "t.csv": "a\n1\n" }, async (_, folder) => {
    const table = join(folder, "t.csv");
    const child = start(["each", table, "-o", table, '"started" echo {true} {} while']);
    await once(child.stderr, "data");
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect([readdirSync(folder), readFileSync(table, "utf8")]).toEqual([["t.csv"], "a\n1\n"]);
  }),
);
