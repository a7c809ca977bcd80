import { expect, test } from "vitest";
import { main } from "../src/main";
import { silentSystem } from "../src/system/node-system";
import { calc } from "./run-command";

const files = { "one.bc": "1\n", "two.dc": "2p\n", "fault.bc": "1\n\nx = 2 +* 3\n" };

test.each([
  [["bc", "one.bc"], { stdin: "9\n" }, "1\n9\n"],
  [["bc", "-f", "one.bc"], { stdin: "9\n" }, "1\n"],
  [["bc", "-e2", "-f-"], { stdin: "9" }, "2\n9\n"],
  [["bc", "-e", "-2"], { stdin: "9\n", env: { BC_EXPR_EXIT: "0" } }, "-2\n9\n"],
  [["bc", "-e", "2"], { env: { BC_ENV_ARGS: "-e 'x = 3; x' one.bc" } }, "3\n1\n2\n"],
  [["bc", "-lz", "-S2", "-I16", "--obase=10", "-e", "1 / 3; 1F"], {}, "0.33\n31\n"],
  [["bc", "-r", "abs", "-e", "abs = 2; abs"], {}, "2\n"],
  [["bc", "-Cc", "-e", "1F"], { env: { BC_DIGIT_CLAMP: "0" } }, "19\n"],
  [["bc"], { stdin: "x = read()\n1 + 2\nx * 2\n" }, "6\n"],
  [["bc"], { stdin: "if (0) 1\n\nelse 2\nif (1) 3" }, "2\n3\n"],
  [["bc"], { stdin: Buffer.from("\ufeff1 +\\\r\n2\r\n", "utf16le") }, "3\n"],
  [["bc"], { stdin: Buffer.from('length("\xe9\xff")\n', "latin1") }, "2\n"],
  [["bc", "-i"], { stdin: "x = 1\nx = 2; 1 / 0\n1 +* 2\nx\n" }, "1\n"],
  [["dc", "two.dc"], { stdin: "9p\n" }, "2\n"],
  [["dc"], { stdin: "9p\n", env: { DC_ENV_ARGS: "two.dc" } }, "2\n9\n"],
  [["dc"], { stdin: "[a\nb]p ? p\n1 2 +\nq\n9p\n" }, "a\nb\n3\n"],
])("%j with %j", async (args, surroundings, stdout) => {
  expect(await calc(args, { files, ...surroundings })).toMatchObject({ status: 0, stdout });
});

test.each([
  [["bc", "fault.bc"], 2, /^fault.bc:3:8: /],
  [["bc", "-e", "define f() {"], 2, /"}"/],
  [["bc", "-e", "s(1)"], 3, /-l/],
  [["bc", "-I1"], 3, /ibase/],
  [["bc", "-Sx"], 4, /--scale/],
  [["bc", "-r", "if"], 4, /redefine/],
  [["bc", "-f-", "-e1"], 4, /last/],
  [["bc", "."], 4, /folder/],
  [["bc", "-w", "-e", "ab = 1"], 0, /^warning: .*POSIX/],
  [["dc", "-l"], 4, /not an option/],
  [["dc", "-e"], 4, /needs a value/],
  [["dc", "-e", "1 0/"], 1, /zero/],
])("%j ends with status %d", async (args, status, message) => {
  expect(await calc(args, { files })).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test.each([
  ["bc", ["define f(x) {\n", "return x * 2 }; f(1", ")\n", "f(2)\n"], ["", "", "", "2\n", "2\n4\n"]],
  ["dc", ["1p [a\n", "]p\n", "2p\n"], ["", "", "1\na\n\n", "1\na\n\n2\n"]],
])("%s answers each entry before it reads on", async (tool, chunks, expected) => {
  let output = "";
  const seen = [];
  const read = () => (seen.push(output) > chunks.length ? null : Buffer.from(chunks[seen.length - 1]));
  const stdout = { isTerminal: false, write: (text) => (output += text), flush() {} };
  await main([tool], { ...silentSystem(), env: {}, stdin: { isTerminal: false, read }, stdout });
  expect(seen).toEqual(expected);
});

test("a write that fails ends even an interactive run", async () => {
  const write = () => {
    throw new Error("the disk is full");
  };
  const system = { ...silentSystem(), env: {}, stdout: { isTerminal: false, write, flush() {} } };
  expect(await main(["bc", "-i", "-e", "1"], system)).toBe(4);
});
